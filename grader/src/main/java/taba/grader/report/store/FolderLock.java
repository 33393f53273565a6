package taba.grader.report.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import taba.grader.model.UsageException;

/** Locks a results folder for one run. The system drops the lock however the process ends. */
final class FolderLock {
  private FolderLock() {}

  /** The lock lasts until the channel is closed. */
  static FileChannel acquire(ResultsPaths paths) throws IOException {
    refuseForeignFiles(paths);
    Files.createDirectories(paths.root());
    Files.createDirectories(paths.state());
    FileChannel channel = FileChannel.open(paths.lock(), CREATE, WRITE);
    boolean locked = false;
    try {
      locked = tryLock(channel);
    } finally {
      if (!locked) {
        channel.close();
      }
    }
    if (!locked) {
      throw new UsageException(
          "Another run of taba is writing to "
              + paths.root()
              + ". Wait for it to finish, or choose another --out.");
    }
    return channel;
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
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
