package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;

/** Splits text into lines, several times as fast as {@link String#lines} in a young JVM. */
final class Lines {
  private Lines() {}

  static List<String> of(String text) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      lines.add(text.substring(start, end));
      start = end + 1;
    }
    return lines;
  }
}
