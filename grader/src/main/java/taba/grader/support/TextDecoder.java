package taba.grader.support;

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

/** Detects the charset of text that an editor or a spreadsheet saved, and decodes it. */
public final class TextDecoder {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextDecoder() {}

  /** Decodes source code, dropping a byte-order mark and making every line end \n. Never fails. */
  public static String source(byte[] bytes) {
    // Code starts in ASCII, so a zero byte after the first character is a stray one.
    String text =
        detectUnicode(bytes, 2)
            .map(charset -> new String(bytes, charset))
            .orElseGet(() -> utf8OrWindows(bytes));
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Empty unless the bytes are well formed in this charset. */
  public static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** The Unicode encoding shown by a byte-order mark, or by a zero in the first bytes. */
  static Optional<Charset> detectUnicode(byte[] bytes, int bytesToSearch) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, Math.max(4, bytesToSearch)), ISO_8859_1);
    int zero = head.indexOf('\0');
    if (head.startsWith("\357\273\277")) {
      return Optional.of(UTF_8);
    } else if (head.startsWith("\0\0", 2)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (head.startsWith("\0\0")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (head.startsWith("\377\376")) {
      return Optional.of(UTF_16LE);
    } else if (head.startsWith("\376\377")) {
      return Optional.of(UTF_16BE);
    } else if (zero >= 0 && zero < bytesToSearch) {
      return Optional.of(zero % 2 == 0 ? UTF_16BE : UTF_16LE);
    }
    return Optional.empty();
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
}
