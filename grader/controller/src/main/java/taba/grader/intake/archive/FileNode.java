package taba.grader.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A file or folder of a download, whether on disk or in a zip. */
public sealed interface FileNode permits DiskNode, ZipNode {
  /** Its own name, in Unicode's composed form. */
  String name();

  boolean isFolder();

  /** A folder's children in order of name, without {@link IgnoredFiles}. */
  List<FileNode> children() throws IOException;

  long size() throws IOException;

  InputStream open() throws IOException;
}
