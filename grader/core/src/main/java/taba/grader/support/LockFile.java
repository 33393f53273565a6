package taba.grader.support;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import taba.grader.model.UsageException;

/** A file whose lock one run holds. The system drops the lock however the process ends. */
public final class LockFile implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  /** Takes the lock, or throws a usage error with this message if another run has it. */
  public LockFile(Path file, String busy) throws IOException {
    this.file = file;
    this.channel = FileChannel.open(file, CREATE, WRITE);
    boolean locked = false;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      // Reported below, like a lock of another process.
    } finally {
      if (!locked) {
        channel.close();
      }
    }
    if (!locked) {
      throw new UsageException(busy);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new StorageException(file, e);
    }
  }
}
