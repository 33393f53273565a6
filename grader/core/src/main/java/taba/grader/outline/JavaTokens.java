package taba.grader.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A tolerant Java lexer: gives words and punctuation, skips comments, and accepts broken code. */
final class JavaTokens {
  /** Stands for any string or character literal. */
  private static final String LITERAL = "\"";

  private static final List<String> ASCII =
      IntStream.range(0, 128).mapToObj(Character::toString).toList();

  private record JavaToken(String text, int end) {}

  private final String text;
  private final List<JavaToken> tokens = new ArrayList<>();

  JavaTokens(String text) {
    this(text, null);
  }

  private JavaTokens(String text, char @Nullable [] code) {
    this.text = text;
    int at = 0;
    while (at < text.length()) {
      int end = scan(at);
      if (code != null) {
        mask(code, at, end);
      }
      at = end;
    }
  }

  /** The text, of the same length, with comments blanked and literals filled with a marker. */
  static String codeOnly(String text) {
    char[] code = text.toCharArray();
    new JavaTokens(text, code);
    return new String(code);
  }

  private void mask(char[] code, int start, int end) {
    char first = text.charAt(start);
    if (first == '/' && end > start + 1) {
      Arrays.fill(code, start, end, ' ');
    } else if (first == '"' || first == '\'') {
      Arrays.fill(code, start, end, '"');
    }
  }

  int size() {
    return tokens.size();
  }

  /** The token at this index; empty past either end, so that looking around needs no checks. */
  String get(int index) {
    return index < 0 || index >= tokens.size() ? "" : tokens.get(index).text();
  }

  boolean is(int index, String expected) {
    return get(index).equals(expected);
  }

  boolean isWord(int index) {
    String token = get(index);
    return !token.isEmpty() && Character.isJavaIdentifierStart(token.codePointAt(0));
  }

  /** The offset in the text just past this token. */
  int end(int index) {
    return tokens.get(index).end();
  }

  /** The index of the last word of the dotted name that starts here. */
  int lastOfName(int index) {
    int last = index;
    while (is(last + 1, ".") && isWord(last + 2)) {
      last += 2;
    }
    return last;
  }

  private int scan(int at) {
    char first = text.charAt(at);
    if (Character.isWhitespace(first)) {
      return at + 1;
    } else if (text.startsWith("//", at)) {
      return past("\n", at);
    } else if (text.startsWith("/*", at)) {
      return past("*/", at + 2);
    } else if (text.startsWith("\"\"\"", at)) {
      return literal("\"\"\"", at);
    } else if (first == '"' || first == '\'') {
      return literal(ASCII.get(first), at);
    }
    return word(at);
  }

  private int past(String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }

  private int literal(String quote, int start) {
    int at = start + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      if (quote.length() == 1 && text.charAt(at) == '\n') {
        return add(LITERAL, at);
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return add(LITERAL, Math.min(text.length(), at + quote.length()));
  }

  private int word(int start) {
    StringBuilder word = new StringBuilder();
    int at = start;
    while (at < text.length()) {
      int escapeEnd = escapeEnd(at);
      int next =
          escapeEnd < 0
              ? text.codePointAt(at)
              : Integer.parseInt(text, escapeEnd - 4, escapeEnd, 16);
      boolean part = Character.isJavaIdentifierPart(next);
      if (!part && at > start) {
        break;
      }
      word.appendCodePoint(next);
      at = escapeEnd < 0 ? at + Character.charCount(next) : escapeEnd;
      if (!part) {
        break;
      }
    }
    boolean shared = word.length() == 1 && word.charAt(0) < ASCII.size();
    return add(shared ? ASCII.get(word.charAt(0)) : word.toString(), at);
  }

  /** The end of the Unicode escape that starts here, or -1. */
  private int escapeEnd(int at) {
    if (text.charAt(at) != '\\' || !text.startsWith("u", at + 1) || at + 6 > text.length()) {
      return -1;
    }
    boolean hex = text.substring(at + 2, at + 6).chars().allMatch(c -> Character.digit(c, 16) >= 0);
    return hex ? at + 6 : -1;
  }

  private int add(String token, int end) {
    tokens.add(new JavaToken(token, end));
    return end;
  }
}
