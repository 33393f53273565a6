package taba.grader.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.BatchDownload;
import taba.grader.intake.SubmissionReader;
import taba.grader.intake.archive.DiskNode;
import taba.grader.intake.lms.EarlierResults;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.grader.support.IoErrorMessages;

/** Opens the folder of submissions, without the results folder if that lies inside it. */
final class SubmissionsFolder {
  private SubmissionsFolder() {}

  static BatchDownload open(Path source, Path out, Assignment assignment) {
    try {
      return SubmissionReader.open(
          source, Files.isDirectory(source) ? entryOfResults(source, out) : null, assignment);
    } catch (IOException e) {
      throw new UsageException(
          "%s cannot be kept apart from %s (%s). Choose an --out outside it."
              .formatted(out, source, IoErrorMessages.reason(e)),
          e);
    }
  }

  /** The name of the entry that holds the results; null if they lie outside the folder. */
  private static @Nullable Path entryOfResults(Path source, Path out) throws IOException {
    Path folder = source.toRealPath();
    Path results = real(out.toAbsolutePath().normalize());
    if (!results.startsWith(folder)) {
      return null;
    }
    if (results.equals(folder) || sharesAnEntry(results, folder) || holdsOtherFiles(results)) {
      throw new UsageException(
          "The results in %s would be mixed with the submissions in %s. Choose another --out."
              .formatted(out, source));
    }
    return results.getName(folder.getNameCount());
  }

  /** Whether the way down to the results holds anything else, which would be a student's. */
  private static boolean sharesAnEntry(Path results, Path folder) throws IOException {
    for (Path up = results.getParent(); up != null && !up.equals(folder); up = up.getParent()) {
      if (Files.isDirectory(up) && list(up).stream().anyMatch(e -> !results.startsWith(e))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the folder exists, and is neither empty nor a results folder: then it is a student's.
   */
  private static boolean holdsOtherFiles(Path results) throws IOException {
    DiskNode node = DiskNode.of(results);
    return node.isFolder() && !node.children().isEmpty() && !EarlierResults.isIn(node);
  }

  /** With links resolved, as far as the path exists yet. */
  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName());
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
