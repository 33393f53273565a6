package taba.grader.intake.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A student's JAR or zip, held in memory. */
public final class InMemoryArchive implements Closeable {
  private static final int RECORD_MARK = 0x02014B50;
  private static final int RECORD_LENGTH = 46;
  private static final Set<Integer> METHODS =
      Set.of(
          ZipMethod.STORED.getCode(),
          ZipMethod.DEFLATED.getCode(),
          ZipMethod.ENHANCED_DEFLATED.getCode(),
          ZipMethod.BZIP2.getCode());

  private final ZipFile zip;
  private final UnpackLimits allowance;

  public InMemoryArchive(byte[] bytes, UnpackLimits allowance) throws UnreadableFileException {
    this.allowance = allowance;
    chargeForDirectory(bytes);
    try {
      zip = new Unfinalized(bytes);
    } catch (IOException | RuntimeException e) {
      FileType format = FileType.of(bytes);
      throw new UnreadableFileException(
          format == FileType.ZIP
              ? "is truncated or damaged: its list of contents cannot be read"
              : "is "
                  + (format == FileType.OTHER ? "not a JAR or zip inside" : format.description()));
    }
  }

  /** Its files, litter aside, in order of path. */
  public List<SubmissionFile> items() {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> !entry.isUnixSymlink())
        .<SubmissionFile>map(entry -> new Packed(entry))
        .filter(item -> !item.path().isEmpty() && !item.path().endsWith("/"))
        .filter(item -> !IgnoredFiles.isIn(item.path()))
        .sorted(Comparator.comparing(SubmissionFile::path))
        .toList();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /**
   * Opening a zip makes an object of each directory record, however few the zip admits to, so the
   * records are counted first by their mark.
   */
  private void chargeForDirectory(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long records = 0;
    long text = 0;
    for (int at = 0; at <= bytes.length - RECORD_LENGTH; at++) {
      if (bytes[at] == 'P' && buffer.getInt(at) == RECORD_MARK) {
        records++;
        // The lengths of its name, its extra fields and its comment.
        text += buffer.getChar(at + 28) + buffer.getChar(at + 30) + buffer.getChar(at + 32);
      }
    }
    allowance.list(records, text);
  }

  /**
   * ZipFile has a finalizer, which would keep an archive's bytes through the very collection that
   * must make room for the next. An empty one is never queued.
   */
  @SuppressWarnings({"deprecation", "removal", "Finalize"})
  private static final class Unfinalized extends ZipFile {
    Unfinalized(byte[] bytes) throws IOException {
      super(
          new SeekableInMemoryByteChannel(bytes),
          "archive",
          "UTF-8",
          /* useUnicodeExtraFields= */ false,
          /* ignoreLocalFileHeader= */ true);
    }

    @Override
    protected void finalize() {}
  }

  private final class Packed implements SubmissionFile {
    private final ZipArchiveEntry entry;
    private final String path;

    Packed(ZipArchiveEntry entry) {
      this.entry = entry;
      this.path = EntryNames.tidy(EntryNames.decode(entry.getRawName()));
    }

    @Override
    public String path() {
      return path;
    }

    @Override
    public long size() {
      return entry.getSize();
    }

    @Override
    public InputStream open() throws IOException {
      if (entry.getGeneralPurposeBit().usesEncryption()) {
        throw new UnreadableFileException(
            "is encrypted: make the archive again without a password");
      } else if (!METHODS.contains(entry.getMethod())) {
        throw new UnreadableFileException(
            "is compressed in an unusual way: make an ordinary (Deflate) zip");
      }
      allowance.inflate(path, entry.getCompressedSize(), entry.getSize());
      return zip.getInputStream(entry);
    }

    @Override
    public byte[] read() throws IOException {
      try {
        byte[] bytes = SubmissionFile.super.read();
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if (checksum.getValue() != entry.getCrc()) {
          throw new UnreadableFileException("is damaged: its checksum is wrong");
        }
        return bytes;
      } catch (UnreadableFileException | UnpackLimits.Exceeded e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw new UnreadableFileException("is damaged: it cannot be unpacked");
      }
    }
  }
}
