package taba.grader.intake.archive;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.BiPredicate;
import taba.grader.support.FileType;

/** A student's archive of any supported format, open in memory. */
public interface InMemoryArchive extends Closeable {
  /** Its files in order of path, without links and {@link IgnoredFiles}. */
  List<SubmissionFile> items();

  /**
   * Opens an archive by its content. A format's decoder is loaded only when it is needed.
   *
   * @param mayBeRead whether the caller may read a file of this path and size, if there are several
   *     files
   */
  static InMemoryArchive open(
      String name, byte[] bytes, BiPredicate<String, Long> mayBeRead, UnpackLimits limits)
      throws IOException {
    FileType type = FileType.of(bytes);
    if (type == FileType.ZIP || !type.isArchive()) {
      // A zip is read from its end, so it may start with anything, such as a launch script.
      return new ZipArchive(bytes, limits);
    }
    return SequentialArchive.read(name, bytes, mayBeRead, limits);
  }
}
