package taba.grader.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** A file or folder of a download, whether on disk or in a zip. */
public sealed interface FileNode permits DiskNode, ZipNode {
  /** Its own name, in Unicode's composed form. */
  String name();

  boolean isFolder();

  /** What a folder holds, litter aside, in order of name. */
  List<FileNode> children() throws IOException;

  long size() throws IOException;

  InputStream open() throws IOException;

  /** Where it leads, if it is a symbolic link. */
  default Optional<Link> link() {
    return Optional.empty();
  }

  /** Where a symbolic link leads. */
  interface Link {
    boolean staysIn(FileNode folder);
  }
}
