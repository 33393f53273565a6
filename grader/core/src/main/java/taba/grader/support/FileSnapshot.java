package taba.grader.support;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The size, time and identity of each file of a submission, at one moment. */
public record FileSnapshot(Map<Path, FileStamp> files) {
  /**
   * What a save changes.
   *
   * @param key differs when another file has been renamed into this one's place
   */
  public record FileStamp(long size, FileTime modified, @Nullable Object key) {}

  /** Of a file or a folder, without hidden files, editors' own files and the folder of results. */
  public static FileSnapshot of(Path submission, @Nullable Path results) {
    Path root = submission.toAbsolutePath().normalize();
    Path skipped = results == null ? null : results.toAbsolutePath().normalize();
    Map<Path, FileStamp> files = new HashMap<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(root) && (isScratch(folder) || folder.equals(skipped))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes seen) {
            if (file.equals(root) || !isScratch(file)) {
              files.put(file, new FileStamp(seen.size(), seen.lastModifiedTime(), seen.fileKey()));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException justRemoved) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException folderRemovedMeanwhile) {
      // The next snapshot differs from this partial one, so nothing is graded by it.
    }
    return new FileSnapshot(files);
  }

  /** Of these files and those. */
  public FileSnapshot and(FileSnapshot other) {
    Map<Path, FileStamp> both = new HashMap<>(files);
    both.putAll(other.files);
    return new FileSnapshot(both);
  }

  private static boolean isScratch(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.startsWith("#") || name.endsWith("~");
  }

  /** Whether a file is gone or newly empty, as it is halfway through many editors' saves. */
  public boolean mayBeHalfSaved(FileSnapshot before) {
    return !files.keySet().containsAll(before.files.keySet())
        || files.entrySet().stream()
            .anyMatch(file -> file.getValue().size() == 0 && before.differs(file));
  }

  /** Whether a Java source has been written since then, even if with the same text. */
  public boolean hasSavedSource(FileSnapshot before) {
    return files.entrySet().stream()
        .anyMatch(file -> file.getKey().toString().endsWith(".java") && before.differs(file));
  }

  private boolean differs(Map.Entry<Path, FileStamp> file) {
    return !file.getValue().equals(files.get(file.getKey()));
  }
}
