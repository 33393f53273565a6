package taba.grader.assignment;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import taba.grader.model.CoursePolicy;
import taba.grader.model.CoursePolicy.LateRule;
import taba.grader.model.StatedTime;

/** Reads the assignment file's {@code due} and {@code late}. */
final class PolicyReader {
  private static final Pattern SPAN =
      Pattern.compile(
          "(\\d{1,6}(?:\\.\\d{1,3})?) ?(s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?)(?![a-z]) ?");
  private static final int SECONDS_A_DAY = 86_400;
  private static final Map<Character, Integer> SECONDS =
      Map.of('s', 1, 'm', 60, 'h', 3_600, 'd', SECONDS_A_DAY);

  private PolicyReader() {}

  static CoursePolicy read(ConfigMapping top) {
    return new CoursePolicy(
        top.get("due").flatMap(PolicyReader::time).orElse(null),
        top.get("late").flatMap(PolicyReader::rule).orElse(null));
  }

  private static Optional<StatedTime> time(ConfigValue value) {
    return value
        .text()
        .flatMap(
            text ->
                StatedTime.parse(text)
                    .or(
                        () ->
                            value.reject(
                                "due \""
                                    + text
                                    + "\" is not a date and time. "
                                    + StatedTime.ADVICE)));
  }

  private static Optional<LateRule> rule(ConfigValue value) {
    ConfigMapping fields = value.fields(AssignmentKeys.LATE).orElse(null);
    if (fields == null) {
      return Optional.empty();
    } else if (fields.get("perDay").isEmpty()) {
      return value.reject("late needs the deduction, as in \"perDay: 10%\".");
    }
    String grace = fields.get("grace").flatMap(PolicyReader::span).orElse("");
    // Whole days stay days, since the clocks may change: "1 day" is not "24 hours".
    long days = seconds(grace, "d") / SECONDS_A_DAY;
    long seconds = seconds(grace, "smhd") - days * SECONDS_A_DAY;
    BigDecimal max = fields.get("max").flatMap(ConfigValue::share).orElse(BigDecimal.ONE);
    return fields
        .get("perDay")
        .flatMap(ConfigValue::share)
        .map(share -> new LateRule(share, days, seconds, max));
  }

  private static Optional<String> span(ConfigValue value) {
    return value
        .text()
        .map(text -> text.toLowerCase(Locale.ROOT))
        .flatMap(
            span ->
                span.equals("0") || SPAN.matcher(span).replaceAll("").isEmpty()
                    ? Optional.of(span)
                    : value.reject(
                        "grace needs a length of time with its unit, as in 15 minutes, 2 hours or 1 day."));
  }

  /** The length of those parts of a span whose units begin with one of these letters. */
  private static long seconds(String span, String units) {
    return SPAN.matcher(span)
        .results()
        .filter(part -> units.indexOf(part.group(2).charAt(0)) >= 0)
        .mapToLong(
            part ->
                Math.round(
                    Double.parseDouble(part.group(1))
                        * SECONDS.getOrDefault(part.group(2).charAt(0), 0)))
        .sum();
  }
}
