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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Detects the charset of text that an editor or a spreadsheet saved, and decodes it. */
public final class TextDecoder {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  /** What a reading loses in plausibility if another has fewer errors. */
  private static final double ERROR_PENALTY = 0.6;

  /**
   * A decoded source.
   *
   * @param codePage the name of the code page that was guessed; empty for Unicode and Windows-1252
   */
  public record DecodedSource(String text, Optional<String> codePage) {}

  private record CodePageReading(LegacyCodePage page, String text, int errors) {}

  private TextDecoder() {}

  /**
   * Like {@link #source(byte[])}, but tries the legacy code pages on a file that is not Unicode.
   *
   * @param countErrors counts the places in a reading that a compiler would reject
   */
  public static DecodedSource source(byte[] bytes, ToIntFunction<String> countErrors) {
    String usual = source(bytes);
    if (detectUnicode(bytes, 2).isPresent() || isUtf8(bytes, usual, countErrors)) {
      return new DecodedSource(usual, Optional.empty());
    }
    List<CodePageReading> readings = new ArrayList<>();
    for (LegacyCodePage page : LegacyCodePage.values()) {
      (page == LegacyCodePage.WESTERN ? Optional.of(usual) : page.decode(bytes))
          .map(TextDecoder::withPlainLineEnds)
          .map(text -> new CodePageReading(page, text, countErrors.applyAsInt(text)))
          .ifPresent(readings::add);
    }
    int fewest = readings.stream().mapToInt(CodePageReading::errors).min().orElseThrow();
    CodePageReading best =
        Collections.max(
            readings,
            Comparator.comparingDouble(
                reading ->
                    reading.page().plausibility(reading.text())
                        - (reading.errors() > fewest ? ERROR_PENALTY : 0)));
    return new DecodedSource(
        best.text(),
        best.page() == LegacyCodePage.WESTERN
            ? Optional.empty()
            : Optional.of(best.page().label()));
  }

  /** Whether it is UTF-8, but for a stray byte at most in every five that are beyond ASCII. */
  private static boolean isUtf8(byte[] bytes, String text, ToIntFunction<String> countErrors) {
    long beyondAscii = IntStream.range(0, bytes.length).filter(at -> bytes[at] < 0).count();
    if (beyondAscii == 0) {
      return true;
    }
    long stray = new String(bytes, UTF_8).chars().filter(c -> c == 0xFFFD).count();
    long replacedBefore = text.chars().filter(c -> c == 0xFFFD).count();
    if (stray > replacedBefore && 5 * stray > beyondAscii) {
      return false;
    }
    // A few words of GBK can be well-formed UTF-8 by chance, as two-byte characters.
    boolean mayBeChance = text.chars().allMatch(c -> c <= 0x7F || (c > 0xFF && c < 0x800));
    return (stray == 0 && !mayBeChance) || countErrors.applyAsInt(text) == 0;
  }

  /** Decodes source code, dropping a byte-order mark and making every line end \n. Never fails. */
  public static String source(byte[] bytes) {
    // Code starts in ASCII, so a zero byte after the first character is a stray one.
    String text =
        detectUnicode(bytes, 2)
            .map(charset -> new String(bytes, charset))
            .orElseGet(() -> utf8OrWindows(bytes));
    return withPlainLineEnds(text.substring(text.startsWith("\uFEFF") ? 1 : 0));
  }

  private static String withPlainLineEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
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
