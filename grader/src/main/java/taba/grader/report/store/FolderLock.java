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

/** Takes a folder for one run. The system drops the lock however the process ends. */
final class FolderLock {
  private FolderLock() {}

  /** The lock lasts until the channel is closed. */
  static FileChannel on(ResultsPaths layout) throws IOException {
    refuseForeignFiles(layout);
    Files.createDirectories(layout.root());
    Files.createDirectories(layout.state());
    FileChannel channel = FileChannel.open(layout.lock(), CREATE, WRITE);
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
              + layout.root()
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

  private static void refuseForeignFiles(ResultsPaths layout) throws IOException {
    if (hasOurScores(layout) || Files.isDirectory(layout.state())) {
      return;
    }
    for (Path file : List.of(layout.scores(), layout.overview(), layout.timings())) {
      if (Files.exists(file)) {
        throw new UsageException(
            file + " is not taba's, and would be overwritten. Choose another --out.");
      }
    }
  }

  private static boolean hasOurScores(ResultsPaths layout) throws IOException {
    if (!Files.isRegularFile(layout.scores())) {
      return false;
    }
    try {
      SchemaVersion.check(layout.scores());
      return true;
    } catch (JsonProcessingException | JsonIn.Malformed notOurs) {
      return false;
    }
  }
}
