package taba.grader.outline;

/** Finds the characters that javac rejects because of how a source was saved or pasted. */
public final class SourceCharacters {
  /** What word processors put in the place of straight quotes. */
  public static final String SMART_QUOTES = "‘’‚“”„";

  private static final String ESCAPES = "btnfrs\"'\\01234567u\n";

  private SourceCharacters() {}

  /**
   * The source with no-break and other Unicode spaces made plain, and zero-width characters
   * removed. Literals, comments and line numbers stay as they are.
   */
  public static String withPlainSpaces(String text) {
    if (text.chars().noneMatch(SourceCharacters::isInvisible)) {
      return text;
    }
    String code = JavaTokens.codeOnly(text);
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (!isInvisible(code.charAt(at))) {
        plain.append(character);
      } else if (Character.isSpaceChar(character)) {
        plain.append(' ');
      }
    }
    return plain.toString();
  }

  /** Counts the signs of a wrong code page: illegal characters and escapes, unclosed literals. */
  public static int countErrors(String text) {
    String code = JavaTokens.codeOnly(text);
    int errors = (int) code.chars().filter(SourceCharacters::isIllegal).count();
    for (int at = 0; at < text.length() - 1; at++) {
      if (text.charAt(at) == '\\') {
        char next = text.charAt(at + 1);
        boolean badUnicode = next == 'u' && !isHexDigit(text, at + 2);
        boolean inLiteral = code.charAt(at) == JavaTokens.IN_LITERAL;
        errors += badUnicode || (inLiteral && ESCAPES.indexOf(next) < 0) ? 1 : 0;
        at++;
      }
    }
    return errors;
  }

  private static boolean isHexDigit(String text, int at) {
    return at < text.length() && Character.digit(text.charAt(at), 16) >= 0;
  }

  private static boolean isIllegal(int character) {
    if (character <= 0x7F) {
      return character == JavaTokens.IN_UNCLOSED_LITERAL;
    }
    return !Character.isJavaIdentifierPart(character)
        && !Character.isSurrogate((char) character)
        && !isInvisible(character)
        && SMART_QUOTES.indexOf(character) < 0;
  }

  private static boolean isInvisible(int character) {
    return character > 0x7F
        && (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT);
  }
}
