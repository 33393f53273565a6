package taba.grader.intake.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A batch's zip file, read from disk. It uses the JDK's ZipFile, which keeps its directory as
 * bytes: an object for each of 200,000 files would not fit the heap.
 */
public final class DownloadZip implements Closeable {
  private final ZipFile file;

  /** Entries' own names by their tidied paths. */
  private final NavigableMap<String, String> names = new TreeMap<>();

  private final List<String> notes = new ArrayList<>();

  private DownloadZip(Path path, Charset charset) throws IOException {
    file = new ZipFile(path.toFile(), charset);
    try {
      file.stream().map(ZipEntry::getName).forEach(this::add);
    } catch (IllegalArgumentException undecodable) {
      file.close();
      throw new ZipException(undecodable.getMessage());
    }
  }

  public static DownloadZip open(Path path) throws IOException {
    try {
      return new DownloadZip(path, UTF_8);
    } catch (ZipException namesMayNotBeUtf8) {
      return new DownloadZip(path, EntryNames.LEGACY);
    }
  }

  private void add(String name) {
    String path = EntryNames.tidy(name);
    if (!path.isEmpty() && !IgnoredFiles.isIn(path) && names.putIfAbsent(path, name) != null) {
      if (!path.endsWith("/")) {
        notes.add("The zip holds " + path + " twice, and only one of the two was read.");
      }
    }
  }

  public FileNode root() {
    return new ZipNode(this, "");
  }

  public List<String> notes() {
    return notes.stream().distinct().sorted().toList();
  }

  public NavigableSet<String> paths() {
    return names.navigableKeySet();
  }

  Optional<ZipEntry> entry(String path) {
    return Optional.ofNullable(names.get(path)).map(file::getEntry);
  }

  InputStream open(ZipEntry entry) throws IOException {
    return file.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
