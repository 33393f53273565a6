package taba.grader.intake;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file or folder that a student handed in.
 *
 * @param path its name without what an LMS added; empty for a folder that is the whole submission
 */
record Part(String path, Node node) implements Item {
  /** A file under its own name, or a folder's contents. */
  static Part whole(Node node) {
    return new Part(node.isFolder() ? "" : node.name(), node);
  }

  Part child(Node child) {
    return new Part(path.isEmpty() ? child.name() : path + "/" + child.name(), child);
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
