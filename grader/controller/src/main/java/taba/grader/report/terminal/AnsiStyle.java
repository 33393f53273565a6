package taba.grader.report.terminal;

import taba.grader.model.Verdict;

/** The colour or weight of a piece of text on a terminal. */
enum AnsiStyle {
  PLAIN(""),
  STRONG("1"),
  FAINT("2"),
  GOOD("32"),
  DOUBTFUL("33"),
  BAD("31");

  private final String code;

  AnsiStyle(String code) {
    this.code = code;
  }

  static AnsiStyle of(Verdict verdict) {
    return switch (verdict) {
      case ACCEPTED -> GOOD;
      case REJECTED -> DOUBTFUL;
      case WRONG, STOPPED, FORBIDDEN, INVALID -> BAD;
      case MISSING -> FAINT;
    };
  }

  String paint(String text) {
    return this == PLAIN || text.isBlank() ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
