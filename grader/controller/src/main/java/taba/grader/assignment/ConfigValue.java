package taba.grader.assignment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import taba.grader.assignment.catalog.SpellingSuggester;
import taba.grader.support.Numbers;

/** One key's value. Each accessor records an error and returns empty if the value does not fit. */
record ConfigValue(String key, ConfigNode node, ErrorCollector errors) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d[\\d_]{0,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");
  private static final int MAX_DECIMALS = 4;

  /** Records an error at this value's line, and returns empty. */
  <T> Optional<T> reject(String message) {
    errors.add(node.line(), message);
    return Optional.empty();
  }

  Optional<String> text() {
    return scalar("text");
  }

  Optional<String> oneOf(List<String> choices) {
    String all = String.join(", ", choices);
    return scalar("one of " + all)
        .flatMap(
            word ->
                choices.contains(word.toLowerCase(Locale.ROOT))
                    ? Optional.of(word.toLowerCase(Locale.ROOT))
                    : reject(
                        "Unknown "
                            + key
                            + " \""
                            + word
                            + "\". "
                            + SpellingSuggester.advice(
                                word, choices, "Choose one of " + all + ".")));
  }

  Optional<BigDecimal> number(long min, long max) {
    return scalar("a number").flatMap(this::parsed).flatMap(n -> within(n, min, max, ""));
  }

  Optional<Long> wholeNumber(long min, long max) {
    return number(min, max)
        .flatMap(
            n ->
                n.scale() > 0
                    ? reject(key + " must be a whole number, not " + n + ".")
                    : Optional.of(n.longValueExact()));
  }

  /** From 0 to 1, also written as a percentage. */
  Optional<BigDecimal> share() {
    return scalar("a number")
        .flatMap(
            text ->
                text.endsWith("%")
                    ? parsed(text.replaceFirst("\\h*%$", "")).map(n -> n.movePointLeft(2))
                    : parsed(text))
        .flatMap(n -> within(n, 0, 1, " For half the points write 0.5 or 50%."));
  }

  Optional<List<ConfigValue>> items() {
    if (node instanceof ConfigNode.ItemList sequence) {
      return Optional.of(
          sequence.items().stream().map(item -> new ConfigValue(key, item, errors)).toList());
    }
    return reject(
        key + " must be a list. Write [one, two], or a line for each that begins with \"- \".");
  }

  Optional<ConfigMapping> fields(List<String> known) {
    if (node instanceof ConfigNode.Mapping mapping) {
      return Optional.of(new ConfigMapping(mapping, known, errors));
    }
    return reject(
        key
            + " must be lines of \"key: value\", with a space after the colon. The keys are "
            + String.join(", ", known)
            + ".");
  }

  private Optional<String> scalar(String kind) {
    if (!(node instanceof ConfigNode.Scalar scalar)) {
      String found = node instanceof ConfigNode.ItemList ? "a list" : "a set of keys";
      return reject(key + " must be " + kind + ", not " + found + ". Give one plain value.");
    }
    String text = scalar.text().replace('\u00A0', ' ').strip();
    return text.isEmpty()
        ? reject(key + " has no value. Give " + kind + ", or remove it.")
        : Optional.of(text);
  }

  private Optional<BigDecimal> parsed(String text) {
    if (NUMBER.matcher(text).matches()) {
      return Optional.of(new BigDecimal(text.replace("_", "")));
    }
    String fix =
        text.matches("[\\d,.'’\\h]+")
            ? SyntaxErrorHints.DECIMAL_COMMA
            : "Write it in digits alone.";
    return reject(key + " must be a number, not \"" + text + "\". " + fix);
  }

  private Optional<BigDecimal> within(BigDecimal typed, long min, long max, String advice) {
    // One scale for each value, so that 10 and 10.0 give equal assignments and equal reports.
    BigDecimal n = Numbers.normalized(typed);
    String shown = typed.toPlainString();
    if (n.compareTo(BigDecimal.valueOf(min)) < 0 || n.compareTo(BigDecimal.valueOf(max)) > 0) {
      return reject(key + " must be from " + min + " to " + max + ", not " + shown + "." + advice);
    }
    return n.scale() > MAX_DECIMALS
        ? reject(key + " is " + shown + ". Round it to " + MAX_DECIMALS + " decimals or fewer.")
        : Optional.of(n);
  }
}
