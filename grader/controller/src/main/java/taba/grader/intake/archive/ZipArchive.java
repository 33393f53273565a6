package taba.grader.intake.archive;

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
import taba.grader.support.FileType;

/** A student's JAR or zip, held in memory. */
final class ZipArchive implements InMemoryArchive {
  private static final int RECORD_SIGNATURE = 0x02014B50;
  private static final int RECORD_LENGTH = 46;
  private static final Set<Integer> METHODS =
      Set.of(
          ZipMethod.STORED.getCode(),
          ZipMethod.DEFLATED.getCode(),
          ZipMethod.ENHANCED_DEFLATED.getCode(),
          ZipMethod.BZIP2.getCode());

  private final ZipFile zip;
  private final UnpackLimits limits;

  ZipArchive(byte[] bytes, UnpackLimits limits) throws UnreadableFileException {
    this.limits = limits;
    checkDirectorySize(bytes);
    ReleasingByteChannel channel = new ReleasingByteChannel(bytes);
    try {
      zip =
          ZipFile.builder()
              .setSeekableByteChannel(channel)
              .setUseUnicodeExtraFields(false)
              .setIgnoreLocalFileHeader(true)
              .get();
    } catch (IOException | RuntimeException e) {
      channel.close();
      FileType type = FileType.of(bytes);
      throw new UnreadableFileException(
          type == FileType.ZIP
              ? "is truncated or damaged: its list of contents cannot be read"
              : "is "
                  + (type == FileType.OTHER
                      ? "not an archive, despite its name"
                      : type.description()));
    }
  }

  @Override
  public List<SubmissionFile> items() {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> !entry.isUnixSymlink())
        .<SubmissionFile>map(entry -> new ArchivedFile(entry))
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
   * Checks the limits before the zip is opened. Opening allocates an object for every directory
   * record, whatever count the zip declares, so the records are counted by their signature.
   */
  private void checkDirectorySize(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long records = 0;
    long text = 0;
    for (int at = 0; at <= bytes.length - RECORD_LENGTH; at++) {
      if (bytes[at] == 'P' && buffer.getInt(at) == RECORD_SIGNATURE) {
        records++;
        // The lengths of its name, its extra fields and its comment.
        text += buffer.getChar(at + 28) + buffer.getChar(at + 30) + buffer.getChar(at + 32);
      }
    }
    limits.countFiles(records, text);
  }

  private final class ArchivedFile implements SubmissionFile {
    private final ZipArchiveEntry entry;
    private final String path;

    ArchivedFile(ZipArchiveEntry entry) {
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
        throw UnreadableFileException.encrypted();
      } else if (!METHODS.contains(entry.getMethod())) {
        throw UnreadableFileException.unsupportedMethod();
      }
      limits.checkRatio(path, entry.getCompressedSize(), entry.getSize());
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
      } catch (UnreadableFileException | UnpackLimits.LimitExceededException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw new UnreadableFileException("is damaged: it cannot be unpacked");
      }
    }
  }
}
