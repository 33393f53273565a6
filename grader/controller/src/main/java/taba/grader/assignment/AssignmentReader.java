package taba.grader.assignment;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.CoursePolicy;
import taba.grader.model.RunLimits;

/** Builds an {@link Assignment} from the parsed file, and validates it. */
final class AssignmentReader {
  private static final int MAX_JAVA_RELEASE = 99;
  private static final List<String> LEVELS =
      Arrays.stream(Feedback.values()).map(level -> level.name().toLowerCase(Locale.ROOT)).toList();

  private AssignmentReader() {}

  static Assignment read(ConfigNode root, Path folder, List<Path> moreJars, ErrorCollector errors) {
    if (root instanceof ConfigNode.Scalar scalar && scalar.text().isEmpty()) {
      throw errors.fatal(1, "The file is empty. Begin with a line such as \"title: Lab 1\".");
    }
    requireKnownVersion(root, errors);
    ConfigMapping top =
        new ConfigValue("The file", root, errors)
            .fields(AssignmentKeys.TOP)
            .orElseThrow(errors::toException);
    String title = top.get("title").flatMap(ConfigValue::text).orElse(Assignment.DEFAULT_TITLE);
    long seed =
        top.get("seed")
            .flatMap(value -> value.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(Assignment.DEFAULT_SEED);
    RunLimits limits =
        top.get("limits")
            .flatMap(value -> value.fields(AssignmentKeys.LIMITS))
            .map(AssignmentReader::limits)
            .orElse(RunLimits.DEFAULT);
    Feedback feedback =
        top.get("feedback")
            .flatMap(value -> value.oneOf(LEVELS))
            .map(level -> Feedback.valueOf(level.toUpperCase(Locale.ROOT)))
            .orElse(Feedback.FULL);
    Integer javaRelease =
        top.get("javaRelease")
            .flatMap(value -> value.wholeNumber(Assignment.MIN_JAVA_RELEASE, MAX_JAVA_RELEASE))
            .map(Math::toIntExact)
            .orElse(null);
    String encoding = top.get("encoding").flatMap(AssignmentReader::charsetName).orElse(null);
    ExerciseJars jars = ExerciseJars.read(top, folder, moreJars, errors);
    List<Assignment.Task> tasks = TaskReader.read(top, jars.catalog());
    if (top.get("due").isPresent() || top.get("late").isPresent()) {
      PolicyReader.read(top); // Only for its errors: the policy is no part of the assignment.
    }
    errors.throwIfAny();
    if (!tasks.isEmpty() && tasks.stream().allMatch(task -> task.points().signum() == 0)) {
      ConfigNode at =
          top.get("points").or(() -> top.get("exercises")).map(ConfigValue::node).orElse(root);
      throw errors.fatal(at.line(), "Every exercise is worth 0. Give at least one some points.");
    }
    return new Assignment(
        title, tasks, seed, limits, feedback, jars.paths(), javaRelease, encoding);
  }

  static CoursePolicy readPolicy(ConfigNode root, ErrorCollector errors) {
    CoursePolicy policy =
        new ConfigValue("The file", root, errors)
            .fields(AssignmentKeys.TOP)
            .map(PolicyReader::read)
            .orElseThrow(errors::toException);
    errors.throwIfAny();
    return policy;
  }

  /** Checked first, since a later version's keys would only be reported as unknown. */
  private static void requireKnownVersion(ConfigNode root, ErrorCollector errors) {
    if (root instanceof ConfigNode.Mapping mapping) {
      for (ConfigNode.ConfigField field : mapping.fields()) {
        if (field.key().equals("version")
            && !(field.value() instanceof ConfigNode.Scalar version
                && version.text().matches(AssignmentKeys.VERSION + "(\\.0+)?"))) {
          throw errors.fatal(
              field.line(),
              "version names the file's format, and this taba reads only "
                  + AssignmentKeys.VERSION
                  + ". Write that, or use a newer taba.");
        }
      }
    }
  }

  private static Optional<String> charsetName(ConfigValue value) {
    try {
      return value.text().map(name -> Charset.forName(name).newEncoder().charset().name());
    } catch (IllegalArgumentException | UnsupportedOperationException unknownOrReadOnly) {
      return value.reject(
          "Unknown encoding \"%s\". Give a name that javac takes, such as UTF-8, windows-1252, GBK, Big5 or Shift_JIS."
              .formatted(value.text().orElse("")));
    }
  }

  private static RunLimits limits(ConfigMapping fields) {
    RunLimits defaults = RunLimits.DEFAULT;
    return new RunLimits(
        limit(fields, "steps", 200_000, 2_000_000_000, defaults.steps()),
        limit(fields, "depth", 2_000, RunLimits.MAX_DEPTH, defaults.depth()),
        limit(fields, "memoryMegabytes", 128, 65_536, defaults.memoryMegabytes()),
        limit(fields, "seconds", 1, 3_600, defaults.seconds()),
        limit(fields, "trials", 200, 100_000, defaults.trials()));
  }

  private static int limit(ConfigMapping fields, String key, int min, int max, int defaults) {
    return fields
        .get(key)
        .flatMap(value -> value.wholeNumber(min, max))
        .map(Math::toIntExact)
        .orElse(defaults);
  }
}
