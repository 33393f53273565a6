package taba.grader.assignment.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Assignment;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.schema.ValueCodec;
import taba.spi.Exercise;
import taba.spi.Input;

/**
 * The answers and calls of an exercise's solutions on the inputs of one seed. A starter holds these
 * in place of the solutions, as a text with a key and a value on each line.
 */
public final class RecordedResults {
  /** Whose calls a figure counts. */
  public enum CallsOf {
    FIRST_SOLUTION,
    COSTLIEST_SOLUTION
  }

  private final Exercise<?> exercise;
  private final SortedMap<String, String> values = new TreeMap<>();

  private RecordedResults(Exercise<?> exercise) {
    this.exercise = exercise;
  }

  /** One with no results yet, for the assignment's inputs. */
  public static RecordedResults empty(Exercise<?> exercise, Assignment assignment) {
    RecordedResults results = new RecordedResults(exercise);
    results.values.put("inputs", inputsOf(assignment));
    return results;
  }

  /** The path of the text in the exercise's JAR. */
  public static String entry(Exercise<?> exercise) {
    return "META-INF/taba/" + exercise.id() + ".results";
  }

  /** Those that come with the exercise, if it is a starter's. */
  public static Optional<RecordedResults> of(Exercise<?> exercise) {
    try (InputStream in = exercise.type().getResourceAsStream("/" + entry(exercise))) {
      if (in == null) {
        return Optional.empty();
      }
      RecordedResults results = new RecordedResults(exercise);
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.split("=", 2))
          .forEach(pair -> results.values.put(pair[0], pair[1]));
      return Optional.of(results);
    } catch (IOException e) {
      throw new GraderFault("The recorded answers of " + exercise.id() + " cannot be read", e);
    }
  }

  public String text() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue() + "\n")
        .collect(joining());
  }

  private static String inputsOf(Assignment assignment) {
    return "seed " + assignment.seed() + " and " + assignment.limits().trials() + " trials";
  }

  /** Throws a usage error if the assignment makes other inputs than those that were recorded. */
  public void requireInputsOf(Assignment assignment) {
    if (!inputsOf(assignment).equals(values.get("inputs"))) {
      throw new UsageException(
          "This starter has the right answers of %s for %s only, and not for %s. Leave out --seed, and undo any change to assignment.yaml."
              .formatted(exercise.id(), values.get("inputs"), inputsOf(assignment)));
    }
  }

  /** Throws IllegalArgumentException if either holds an object that is not plain data. */
  public void putAnswer(Input input, @Nullable Object answer) {
    values.put(key(input), ValueCodec.encode(answer));
  }

  public void putCalls(CallsOf whose, int shape, int size, long calls) {
    values.put(key(whose, shape, size), Long.toString(calls));
  }

  public @Nullable Object answerTo(Input input) {
    String answer = values.get(key(input));
    if (answer == null) {
      throw lacking("the answer to an input");
    }
    return ValueCodec.decode(answer, exercise.type().getClassLoader());
  }

  /** Null if the solutions could not be measured there. */
  public @Nullable Long calls(CallsOf whose, int shape, int size) {
    String calls = values.get(key(whose, shape, size));
    return calls == null ? null : Long.valueOf(calls);
  }

  /** The fault of asking for what was not recorded. */
  public GraderFault lacking(String what) {
    return new GraderFault(
        "This starter lacks %s of %s. Ask your instructor to run `taba verify` and `taba init` again."
            .formatted(what, exercise.id()));
  }

  /** A digest will do, since the starter makes the same inputs again. */
  private static String key(Input input) {
    return "answer " + UUID.nameUUIDFromBytes(ValueCodec.encode(input.arguments()).getBytes(UTF_8));
  }

  private static String key(CallsOf whose, int shape, int size) {
    return "calls " + whose + " " + shape + " " + size;
  }
}
