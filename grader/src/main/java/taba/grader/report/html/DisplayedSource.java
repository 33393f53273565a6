package taba.grader.report.html;

import java.util.List;

/** One of a submission's Java files, which need not compile. */
record DisplayedSource(String path, String text) {
  String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  List<String> lines() {
    return Lines.of(text);
  }

  /** The declared package as a folder, such as {@code edu/lab/}; empty for the default one. */
  String folder() {
    int at = skipBlanks(0);
    StringBuilder folder = new StringBuilder();
    for (String before = "package"; text.startsWith(before, at); before = ".") {
      int start = skipBlanks(at + before.length());
      at = start;
      while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
        at++;
      }
      folder.append(text, start, at).append('/');
      at = skipBlanks(at);
    }
    return folder.toString();
  }

  /** Whether the name follows the keyword that declares a type. */
  boolean declares(String type) {
    for (int at = text.indexOf(type); at > 0 && !type.isEmpty(); at = text.indexOf(type, at + 1)) {
      int after = at + type.length();
      int before = at;
      while (before > 0 && Character.isWhitespace(text.charAt(before - 1))) {
        before--;
      }
      boolean whole = after == text.length() || !Character.isJavaIdentifierPart(text.charAt(after));
      if (whole && before < at && followsKeyword(before)) {
        return true;
      }
    }
    return false;
  }

  private boolean followsKeyword(int at) {
    for (String keyword : List.of("class", "record", "enum", "interface")) {
      if (text.startsWith(keyword, at - keyword.length())) {
        return true;
      }
    }
    return false;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        String closer = text.charAt(at + 1) == '/' ? "\n" : "*/";
        int end = text.indexOf(closer, at + 2);
        at = end < 0 ? text.length() : end + closer.length();
      } else {
        break;
      }
    }
    return at;
  }
}
