package taba.grader.intake.archive;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;
import taba.grader.support.FileType;

/** Reads a tar, plain or compressed with gzip, bzip2 or xz, or a single file so compressed. */
final class TarReader {
  /** The headers of one entry, which Commons Compress reads into memory whatever their length. */
  private static final int MAX_HEADER_BYTES = 256 << 10;

  private TarReader() {}

  static void read(byte[] bytes, SequentialArchive archive, UnpackLimits limits)
      throws IOException {
    long size;
    try (InputStream decoded = decoded(bytes, archive.name(), limits)) {
      decoded.mark(FileType.HEAD_BYTES);
      boolean isTar = FileType.of(decoded.readNBytes(FileType.HEAD_BYTES)) == FileType.TAR;
      decoded.reset();
      MeteredStream metered = new MeteredStream(decoded, limits);
      if (isTar) {
        readEntries(metered, archive, limits);
      }
      // The checksum is verified at the end of the stream.
      size = metered.transferTo(OutputStream.nullOutputStream());
      if (isTar) {
        return;
      }
    }
    String name = archive.name().substring(archive.name().lastIndexOf('/') + 1);
    limits.countFiles(1, name.length());
    try (InputStream decoded = decoded(bytes, archive.name(), limits)) {
      archive.add(name.replaceFirst("(?i)(?<=.)\\.(?:t?gz|t?xz|bz2)$", ""), size, decoded);
    }
  }

  private static InputStream decoded(byte[] bytes, String name, UnpackLimits limits)
      throws IOException {
    InputStream packed = new ByteArrayInputStream(bytes);
    return new BufferedInputStream(
        switch (FileType.of(bytes)) {
          case GZIP -> new GZIPInputStream(packed);
          case BZIP2 -> new BZip2CompressorInputStream(packed, true);
          case XZ -> new XZInputStream(packed, DictionaryAllocator.create(name, limits));
          default -> packed;
        });
  }

  private static void readEntries(MeteredStream in, SequentialArchive archive, UnpackLimits limits)
      throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
    for (TarArchiveEntry entry = in.nextEntry(tar); entry != null; entry = in.nextEntry(tar)) {
      long extras =
          entry.getExtraPaxHeaders().entrySet().stream()
              .mapToLong(header -> header.getKey().length() + header.getValue().length())
              .sum();
      limits.countFiles(1, entry.getName().length() + extras);
      in.isContent = true;
      if (entry.isDirectory() || entry.isSymbolicLink() || entry.isLink()) {
        archive.skip(entry.getRealSize(), tar);
      } else {
        archive.add(entry.getName(), entry.getRealSize(), tar);
      }
      in.isContent = false;
    }
  }

  /** Counts the bytes outside files' contents, which no header declares in advance. */
  private static final class MeteredStream extends ProxyInputStream {
    private final UnpackLimits limits;
    private boolean isContent;
    private long allowance = Long.MAX_VALUE;

    MeteredStream(InputStream in, UnpackLimits limits) {
      super(in);
      this.limits = limits;
    }

    @Nullable TarArchiveEntry nextEntry(TarArchiveInputStream tar) throws IOException {
      allowance = MAX_HEADER_BYTES;
      TarArchiveEntry entry = tar.getNextEntry();
      allowance = Long.MAX_VALUE;
      return entry;
    }

    @Override
    public long skip(long count) throws IOException {
      return Math.max(0, read(new byte[(int) Math.max(0, Math.min(count, FileType.HEAD_BYTES))]));
    }

    @Override
    protected void afterRead(int count) throws IOException {
      if (count > 0 && !isContent) {
        limits.countDecoded(count);
        allowance -= count;
        if (allowance < 0) {
          throw new UnreadableFileException("is damaged: a file's header is too long");
        }
      }
    }
  }
}
