package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import taba.grader.model.UsageException;
import taba.grader.support.LockFile;

/** Locks a results folder for one run, unless it holds files of someone else's. */
final class FolderLock {
  private FolderLock() {}

  static LockFile acquire(ResultsPaths paths) throws IOException {
    refuseForeignFiles(paths);
    Files.createDirectories(paths.root());
    Files.createDirectories(paths.state());
    return new LockFile(
        paths.lock(),
        "Another run of taba is writing to "
            + paths.root()
            + ". Wait for it to finish, or choose another --out.");
  }

  private static void refuseForeignFiles(ResultsPaths paths) throws IOException {
    if (hasOurScores(paths) || Files.isDirectory(paths.state())) {
      return;
    }
    for (Path file : List.of(paths.scores(), paths.overview(), paths.timings())) {
      if (Files.exists(file)) {
        throw new UsageException(
            file + " was not written by taba, and would be overwritten. Choose another --out.");
      }
    }
  }

  private static boolean hasOurScores(ResultsPaths paths) throws IOException {
    if (!Files.isRegularFile(paths.scores())) {
      return false;
    }
    try {
      SchemaVersion.check(paths.scores());
      return true;
    } catch (JsonProcessingException notOurs) {
      return false;
    }
  }
}
