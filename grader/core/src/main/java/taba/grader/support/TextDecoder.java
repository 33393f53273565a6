package taba.grader.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Comparator.comparing;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/** Turns bytes that an editor or a spreadsheet saved into text. ICU detects the charset. */
public final class TextDecoder {
  /** ICU's confidence in a charset that the bytes allow but give no sign of. */
  private static final int NO_EVIDENCE = 10;

  private TextDecoder() {}

  /**
   * ICU's best match in which the bytes are well formed. Unicode goes first, since ICU rates
   * English in UTF-8 higher as Latin-1. Latin-1 takes any bytes, and saves them back unchanged.
   */
  public static Charset charsetOf(byte[] bytes) {
    return Arrays.stream(new CharsetDetector().setText(bytes).detectAll())
        .filter(match -> match.getConfidence() > NO_EVIDENCE)
        .map(CharsetMatch::getName)
        .sorted(comparing(name -> !name.startsWith("UTF-")))
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(charset -> strictly(bytes, charset).isPresent())
        .findFirst()
        .orElse(ISO_8859_1);
  }

  /** The text without a byte-order mark, and with \n for every line end. Never fails. */
  public static String text(byte[] bytes, Charset charset) {
    return new String(bytes, charset).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
  }

  public static String text(byte[] bytes) {
    return text(bytes, charsetOf(bytes));
  }

  /** Empty unless the bytes are well formed in this charset. */
  public static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
