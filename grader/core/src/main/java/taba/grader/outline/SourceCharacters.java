package taba.grader.outline;

/** Finds the characters that javac rejects because of how a source was saved or pasted. */
public final class SourceCharacters {
  /** What word processors put in the place of straight quotes. */
  public static final String SMART_QUOTES = "‘’‚“”„";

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

  private static boolean isInvisible(int character) {
    return character > 0x7F
        && (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT);
  }
}
