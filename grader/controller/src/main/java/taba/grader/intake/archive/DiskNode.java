package taba.grader.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder on disk.
 *
 * @param hidden the name of a child that is left out
 */
public record DiskNode(Path path, String name, @Nullable Path hidden) implements FileNode {
  public static DiskNode of(Path path) {
    return new DiskNode(path, EntryNames.of(path), null);
  }

  public DiskNode without(@Nullable Path child) {
    return new DiskNode(path, name, child);
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  @Override
  public List<FileNode> children() throws IOException {
    try (Stream<Path> listing = Files.list(path)) {
      return listing
          .filter(child -> hidden == null || !child.endsWith(hidden))
          .map(DiskNode::of)
          .filter(child -> !IgnoredFiles.is(child.name()))
          .sorted(Comparator.comparing(DiskNode::name).thenComparing(DiskNode::path))
          .map(FileNode.class::cast)
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public long size() throws IOException {
    return Files.size(path);
  }

  @Override
  public InputStream open() throws IOException {
    // Opening a named pipe would wait for ever.
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IOException("it is not an ordinary file");
    }
    return Files.newInputStream(path);
  }

  boolean isSymbolicLink() {
    return Files.isSymbolicLink(path);
  }

  /** Whether this link's target is inside the folder. */
  boolean leadsInto(FileNode folder) {
    try {
      return folder instanceof DiskNode disk
          && path.toRealPath().startsWith(disk.path().toRealPath());
    } catch (IOException dangling) {
      return false;
    }
  }
}
