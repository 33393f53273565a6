package taba.spi;

/** Evaluates the text of a {@link Formula} by recursive descent. */
final class FormulaReader {
  private final String text;
  private final int m;
  private final int n;
  private int at;

  private FormulaReader(String text, int m, int n) {
    this.text = text;
    this.m = m;
    this.n = n;
  }

  static double evaluate(String text, int m, int n) {
    FormulaReader reader = new FormulaReader(text, m, n);
    double value = reader.sum();
    if (reader.more()) {
      throw reader.expected("an operator");
    }
    return value;
  }

  private double sum() {
    double value = product();
    while (true) {
      if (take("+")) {
        value += product();
      } else if (take("-") || take("−")) {
        value -= product();
      } else {
        return value;
      }
    }
  }

  private double product() {
    double value = factor();
    while (true) {
      if (take("/")) {
        value /= factor();
      } else if (take("*") || take("·") || (more() && "mn(⌈⌊".indexOf(text.charAt(at)) >= 0)) {
        value *= factor();
      } else {
        return value;
      }
    }
  }

  private double factor() {
    double value = operand();
    return take("²") ? value * value : value;
  }

  private double operand() {
    if (take("min(")) {
      return Math.min(sumUpTo(","), sumUpTo(")"));
    } else if (take("max(")) {
      return Math.max(sumUpTo(","), sumUpTo(")"));
    } else if (take("(")) {
      return sumUpTo(")");
    } else if (take("⌈")) {
      return Math.ceil(sumUpTo("⌉"));
    } else if (take("⌊")) {
      return Math.floor(sumUpTo("⌋"));
    } else if (take("m")) {
      return m;
    } else if (take("n")) {
      return n;
    }
    int start = at;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    if (at == start) {
      throw expected("a number, m, n, min, max or an opening bracket");
    }
    return Double.parseDouble(text.substring(start, at));
  }

  private double sumUpTo(String closer) {
    double value = sum();
    if (!take(closer)) {
      throw expected("'" + closer + "'");
    }
    return value;
  }

  private boolean take(String token) {
    boolean found = more() && text.startsWith(token, at);
    if (found) {
      at += token.length();
    }
    return found;
  }

  private boolean more() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length();
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "In the formula \"" + text + "\", expected " + what + " at character " + (at + 1));
  }
}
