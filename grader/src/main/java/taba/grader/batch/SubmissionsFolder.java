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
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.support.IoErrorMessages;

/**
 * The folder of submissions, without the results folder if that lies inside it. Dropping an entry
 * afterwards would not do, since the folder affects which layout is recognised and how equal names
 * are told apart. So the intake is shown a temporary folder of links to everything else.
 */
record SubmissionsFolder(Path source, @Nullable Path view) implements AutoCloseable {
  static SubmissionsFolder of(Path source, Path out) {
    try {
      if (!Files.isDirectory(source)) {
        return new SubmissionsFolder(source, null);
      }
      Path folder = source.toRealPath();
      Path results = real(out.toAbsolutePath().normalize());
      if (!results.startsWith(folder)) {
        return new SubmissionsFolder(source, null);
      }
      if (results.equals(folder) || sharesAnEntry(results, folder) || holdsOtherFiles(results)) {
        throw new UsageException(
            "The results in %s would be mixed with the submissions in %s. Choose another --out."
                .formatted(out, source));
      }
      List<Path> others = list(folder).stream().filter(e -> !results.startsWith(e)).toList();
      Path view = Files.createTempDirectory("taba-submissions");
      // Ctrl-C skips close. The JVM deletes in reverse order, and deletes a link, not its target.
      view.toFile().deleteOnExit();
      for (Path entry : others) {
        Files.createSymbolicLink(view.resolve(entry.getFileName()), entry).toFile().deleteOnExit();
      }
      return new SubmissionsFolder(source, view);
    } catch (IOException e) {
      throw new UsageException(
          "%s cannot be kept apart from %s (%s). Choose an --out outside it."
              .formatted(out, source, IoErrorMessages.reason(e)),
          e);
    }
  }

  BatchDownload open() {
    if (view == null) {
      return SubmissionReader.open(source);
    }
    try {
      return SubmissionReader.open(view);
    } catch (UsageException e) {
      String message = String.valueOf(e.getMessage());
      throw new UsageException(message.replace(view.toString(), source.toString()), e);
    }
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

  @Override
  public void close() {
    if (view != null) {
      try {
        for (Path link : list(view)) {
          Files.delete(link);
        }
        Files.delete(view);
      } catch (IOException e) {
        throw new GraderFault("Cannot remove " + view, e);
      }
    }
  }
}
