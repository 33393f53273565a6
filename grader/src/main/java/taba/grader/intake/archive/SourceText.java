package taba.grader.intake.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;

/** Reads text as editors save it. */
public final class SourceText {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private SourceText() {}

  /** The text without a byte-order mark and with \n line ends. */
  public static String decode(byte[] bytes) {
    String text =
        evident(bytes)
            .map(charset -> new String(bytes, charset))
            .orElseGet(() -> utf8OrWindows(bytes));
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Empty unless the bytes are well-formed UTF-8. */
  static Optional<String> utf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Decides byte by byte, since a file that has been through two editors may hold both. */
  private static String utf8OrWindows(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
    }
    return out.flip().toString();
  }

  /** A program starts with a byte-order mark or in ASCII, whose zero bytes give the width away. */
  private static Optional<Charset> evident(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    if (start.startsWith("\u00EF\u00BB\u00BF")) {
      return Optional.of(UTF_8);
    } else if (start.endsWith("\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (start.startsWith("\0\0")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (start.startsWith("\u00FF\u00FE") || start.indexOf('\0') == 1) {
      return Optional.of(UTF_16LE);
    } else if (start.startsWith("\u00FE\u00FF") || start.indexOf('\0') == 0) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }
}
