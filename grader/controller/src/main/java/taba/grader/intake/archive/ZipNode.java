package taba.grader.intake.archive;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;

/**
 * A file or folder in a packed download.
 *
 * @param path ends in a slash for a folder, and is empty for the root
 */
public record ZipNode(DownloadZip zip, String path) implements FileNode {
  @Override
  public String name() {
    int end = path.endsWith("/") ? path.length() - 1 : path.length();
    return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
  }

  @Override
  public boolean isFolder() {
    return path.isEmpty() || path.endsWith("/");
  }

  @Override
  public List<FileNode> children() {
    List<FileNode> children = new ArrayList<>();
    String next = zip.paths().higher(path);
    while (next != null && next.startsWith(path)) {
      int slash = next.indexOf('/', path.length());
      String child = slash < 0 ? next : next.substring(0, slash + 1);
      children.add(new ZipNode(zip, child));
      next = zip.paths().higher(slash < 0 ? child : child + Character.MAX_VALUE);
    }
    children.sort(Comparator.comparing(FileNode::name));
    return children;
  }

  @Override
  public long size() throws IOException {
    return entry().getSize();
  }

  @Override
  public InputStream open() throws IOException {
    return zip.open(entry());
  }

  private ZipEntry entry() throws IOException {
    return zip.entry(path).orElseThrow(() -> new FileNotFoundException("it is not in the zip"));
  }
}
