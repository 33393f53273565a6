package taba.grader.intake.archive;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file or folder that a student handed in.
 *
 * @param path its name without what an LMS added; empty for a folder that is the whole submission
 */
public record SubmittedPath(String path, FileNode node) implements SubmissionFile {
  /** A file under its own name, or a folder's contents. */
  public static SubmittedPath whole(FileNode node) {
    return new SubmittedPath(node.isFolder() ? "" : node.name(), node);
  }

  SubmittedPath child(FileNode child) {
    return new SubmittedPath(path.isEmpty() ? child.name() : path + "/" + child.name(), child);
  }

  @Override
  public long size() throws IOException {
    return node.size();
  }

  @Override
  public InputStream open() throws IOException {
    return node.open();
  }
}
