package taba.grader.intake.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import taba.grader.support.FileType;

/**
 * An archive that can only be decoded from start to end, such as a tar.gz or a 7z. It is decoded
 * once, and keeps the contents of the files that may be read.
 */
final class SequentialArchive implements InMemoryArchive {
  /** A sole file is read whatever its name, so the first file is kept up to this size. */
  private static final int MAX_FIRST_FILE = 16 << 20;

  private final String name;
  private final long packedSize;
  private final BiPredicate<String, Long> mayBeRead;
  private final UnpackLimits limits;
  private final SortedMap<String, DecodedFile> files = new TreeMap<>();
  private long held;

  private SequentialArchive(
      String name, long packedSize, BiPredicate<String, Long> mayBeRead, UnpackLimits limits) {
    this.name = name;
    this.packedSize = packedSize;
    this.mayBeRead = mayBeRead;
    this.limits = limits;
  }

  static InMemoryArchive read(
      String name, byte[] bytes, BiPredicate<String, Long> mayBeRead, UnpackLimits limits)
      throws UnreadableFileException {
    SequentialArchive archive = new SequentialArchive(name, bytes.length, mayBeRead, limits);
    try {
      if (FileType.of(bytes) == FileType.SEVEN_ZIP) {
        SevenZipReader.read(bytes, archive, limits);
      } else {
        TarReader.read(bytes, archive, limits);
      }
      return archive;
    } catch (UnreadableFileException | UnpackLimits.LimitExceededException e) {
      archive.close();
      throw e;
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw new UnreadableFileException("is truncated or damaged: it cannot be unpacked");
    }
  }

  /** Its path in the submission. */
  String name() {
    return name;
  }

  /** Reads the next file to its end. It replaces an earlier file of its name, as tar does. */
  void add(String entryName, long size, InputStream content) throws IOException {
    String path = EntryNames.tidy(entryName);
    if (path.isEmpty() || path.endsWith("/") || IgnoredFiles.isIn(path)) {
      skip(size, content);
    } else if (mayBeRead.test(path, size) || (files.isEmpty() && size <= MAX_FIRST_FILE)) {
      limits.countDecoded(size);
      if (mayBeRead.test(path, size)) {
        limits.checkRatio(path, packedSize, size);
      }
      limits.holdContents(name, size);
      held += size;
      byte[] bytes = new byte[(int) size];
      if (content.readNBytes(bytes, 0, bytes.length) < size || content.read() >= 0) {
        throw new IOException("The size differs from the declared size");
      }
      files.put(path, new DecodedFile(path, size, bytes));
    } else {
      skip(size, content);
      files.put(path, new DecodedFile(path, size, null));
    }
  }

  void skip(long size, InputStream content) throws IOException {
    limits.countDecoded(size);
    content.transferTo(OutputStream.nullOutputStream());
  }

  @Override
  public List<SubmissionFile> items() {
    return List.copyOf(files.values());
  }

  @Override
  public void close() {
    files.clear();
    limits.closeArchive(held);
    held = 0;
  }

  private final class DecodedFile implements SubmissionFile {
    private final String path;
    private final long size;
    private byte @Nullable [] bytes;

    DecodedFile(String path, long size, byte @Nullable [] bytes) {
      this.path = path;
      this.size = size;
      this.bytes = bytes;
    }

    @Override
    public String path() {
      return path;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public InputStream open() throws IOException {
      return new ByteArrayInputStream(content());
    }

    @Override
    public boolean isInMemory() {
      return true;
    }

    /** Hands the bytes over, so that a nested archive counts only once. Can be called once. */
    @Override
    public byte[] read() throws IOException {
      byte[] content = content();
      bytes = null;
      held -= size;
      limits.closeArchive(size);
      return content;
    }

    private byte[] content() throws UnreadableFileException {
      if (bytes == null) {
        throw new UnreadableFileException("is large, and not named as a JAR or an archive");
      }
      return bytes;
    }
  }
}
