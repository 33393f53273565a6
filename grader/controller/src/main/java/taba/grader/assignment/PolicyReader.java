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
  private static final Map<Character, Integer> SECONDS =
      Map.of('s', 1, 'm', 60, 'h', 3_600, 'd', 86_400);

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
    long grace = fields.get("grace").flatMap(PolicyReader::seconds).orElse(0L);
    BigDecimal max = fields.get("max").flatMap(ConfigValue::share).orElse(BigDecimal.ONE);
    return fields
        .get("perDay")
        .flatMap(ConfigValue::share)
        .map(share -> new LateRule(share, grace, max));
  }

  private static Optional<Long> seconds(ConfigValue value) {
    return value
        .text()
        .flatMap(
            text -> {
              String span = text.toLowerCase(Locale.ROOT);
              if (!span.equals("0") && !SPAN.matcher(span).replaceAll("").isEmpty()) {
                return value.reject(
                    "grace needs a length of time with its unit, as in 15 minutes, 2 hours or 1 day.");
              }
              return Optional.of(
                  SPAN.matcher(span)
                      .results()
                      .mapToLong(
                          part ->
                              Math.round(
                                  Double.parseDouble(part.group(1))
                                      * SECONDS.getOrDefault(part.group(2).charAt(0), 0)))
                      .sum());
            });
  }
}
