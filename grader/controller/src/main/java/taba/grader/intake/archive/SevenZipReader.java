package taba.grader.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.tukaani.xz.ArrayCache;

/** Reads a 7z archive. */
final class SevenZipReader {
  private static final int SIGNATURE_HEADER_BYTES = 32;
  private static final int HEADER_OFFSET_POSITION = 12;

  // The format's property ids.
  private static final int END = 0x00;
  private static final int PACK_INFO = 0x06;
  private static final int UNPACK_INFO = 0x07;
  private static final int SIZE = 0x09;
  private static final int CRC = 0x0A;
  private static final int FOLDER = 0x0B;
  private static final int UNPACK_SIZE = 0x0C;
  private static final int ENCODED_HEADER = 0x17;

  /** The first byte of the id of every cipher. */
  private static final int CIPHER = 0x06;

  private static final int UNIX_TYPE_MASK = 0xF000_0000;
  private static final int UNIX_LINK = 0xA000_0000;

  private SevenZipReader() {}

  static void read(byte[] bytes, SequentialArchive archive, UnpackLimits limits)
      throws IOException {
    limits.checkListOfContents(headerSize(bytes));
    // Commons Compress uses only the default cache. Its one user is the holder of the permit.
    ArrayCache allocator = DictionaryAllocator.create(archive.name(), limits);
    ArrayCache before = ArrayCache.getDefaultCache();
    ArrayCache.setDefaultCache(allocator);
    try (SevenZFile file =
        SevenZFile.builder()
            .setSeekableByteChannel(new ReleasingByteChannel(bytes))
            .setMaxMemoryLimitKiB(UnpackLimits.MAX_DECODER_BYTES >> 10)
            .get()) {
      file.getEntries().forEach(entry -> limits.countFiles(1, name(entry).length()));
      InputStream content = currentEntry(file);
      for (SevenZArchiveEntry entry = file.getNextEntry();
          entry != null;
          entry = file.getNextEntry()) {
        if (entry.isDirectory() || (entry.getWindowsAttributes() & UNIX_TYPE_MASK) == UNIX_LINK) {
          archive.skip(entry.getSize(), content);
        } else {
          archive.add(name(entry), entry.getSize(), content);
        }
      }
    } catch (PasswordRequiredException e) {
      throw UnreadableFileException.encrypted();
    } catch (MemoryLimitException e) {
      limits.checkDictionary(archive.name(), e.getMemoryNeededInKb() << 10);
      throw e;
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).matches("(?s)(Unsupported compression|Multi input).*")) {
        throw UnreadableFileException.unsupportedMethod();
      }
      throw e;
    } finally {
      ArrayCache.setDefaultCache(before);
    }
  }

  private static String name(SevenZArchiveEntry entry) {
    return Objects.requireNonNullElse(entry.getName(), "unnamed");
  }

  private static InputStream currentEntry(SevenZFile file) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return file.read();
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        return file.read(target, offset, length);
      }
    };
  }

  /**
   * The unpacked size of the list of contents. Commons Compress would unpack it whatever its size.
   * A packed list is one stream with one coder, or with a cipher as well.
   */
  private static long headerSize(byte[] bytes) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    in.position(Math.toIntExact(SIGNATURE_HEADER_BYTES + in.getLong(HEADER_OFFSET_POSITION)));
    if (!in.hasRemaining() || in.get() != ENCODED_HEADER) {
      return in.getLong(HEADER_OFFSET_POSITION + Long.BYTES);
    }
    expect(in, PACK_INFO);
    number(in);
    expect(in, 1, SIZE);
    number(in);
    if (in.get(in.position()) == CRC) {
      expect(in, CRC, 1);
      in.getInt();
    }
    expect(in, END, UNPACK_INFO, FOLDER, 1, 0);
    long coders = number(in);
    for (long coder = 0; coder < coders; coder++) {
      int flags = in.get();
      if (in.get(in.position()) == CIPHER) {
        throw UnreadableFileException.encrypted();
      } else if ((flags & 0x10) != 0) {
        throw UnreadableFileException.unsupportedMethod();
      }
      in.position(in.position() + (flags & 0x0F));
      int properties = (flags & 0x20) == 0 ? 0 : Math.toIntExact(number(in));
      in.position(in.position() + Objects.checkIndex(properties, in.remaining()));
    }
    if (coders != 1) {
      throw UnreadableFileException.unsupportedMethod();
    }
    expect(in, UNPACK_SIZE);
    return number(in);
  }

  private static void expect(ByteBuffer in, int... values) throws IOException {
    for (int value : values) {
      if (in.get() != value) {
        throw new IOException("Unexpected byte in the header");
      }
    }
  }

  /** A number whose first byte has a leading one bit for each byte that follows. */
  private static long number(ByteBuffer in) {
    int first = Byte.toUnsignedInt(in.get());
    int more = Integer.numberOfLeadingZeros(~(first << 24));
    long value = 0;
    for (int at = 0; at < more; at++) {
      value |= Byte.toUnsignedLong(in.get()) << (Byte.SIZE * at);
    }
    return value | ((long) (first & (0xFF >> more)) << (Byte.SIZE * more));
  }
}
