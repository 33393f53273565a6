package taba.grader.packaging.starter;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import taba.derive.DerivedExercise;
import taba.grader.assignment.catalog.Answers;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.statement.ExerciseStatement;
import taba.grader.assignment.statement.JavaTypeNames;
import taba.grader.assignment.statement.MethodSignature;
import taba.grader.assignment.statement.WorkedExample;
import taba.grader.model.Assignment.Task;
import taba.spi.Exercise;

/** Generates the stub and the example tests of one assigned exercise. */
record ExerciseSources(Exercise<?> exercise, Task task) {
  static final String USUAL_PACKAGE = "solutions";

  /**
   * That of the interface if it has none, which no package can import, or if it is an exercise
   * file's, whose nodes may have package-private members.
   */
  String packageName() {
    String own = exercise.type().getPackageName();
    return own.isEmpty() || exercise instanceof DerivedExercise<?> ? own : USUAL_PACKAGE;
  }

  /** Named after the id, because two interfaces may share a simple name. */
  String stubName() {
    return "My"
        + Arrays.stream(exercise.id().split("-", -1))
            .map(ExerciseSources::capitalized)
            .collect(joining());
  }

  String testName() {
    return stubName() + "Test";
  }

  String stub() {
    JavaTypeNames names = new JavaTypeNames(stubName());
    String type = names.of(exercise.type());
    String signature = MethodSignature.of(ExerciseCatalog.method(exercise), names);
    List<String> comment =
        ExerciseStatement.of(exercise, task).lines().map(ExerciseSources::commented).toList();
    return StarterProject.TEMPLATES.fill(
        "Stub.java",
        Map.of(
            "package",
            packageName(),
            "imports",
            names.imports(),
            "comment",
            comment,
            "name",
            stubName(),
            "type",
            type,
            "signature",
            signature,
            "id",
            exercise.id()));
  }

  String test() {
    JavaTypeNames names = new JavaTypeNames(stubName(), testName(), "Examples", "GraderTest");
    names.reserve("org.junit.jupiter.api.DisplayName");
    names.reserve("org.junit.jupiter.api.Test");
    JavaLiterals literals = new JavaLiterals(names, packageName());
    List<Map<String, Object>> tests = new ArrayList<>();
    for (WorkedExample example : WorkedExample.of(exercise)) {
      try {
        tests.add(
            Map.of(
                "number",
                tests.size() + 1,
                "title",
                JavaLiterals.quote(example.toString()),
                "answer",
                literals.of(example.answer()),
                "call",
                call(example, literals)));
      } catch (JavaLiterals.NoLiteralException e) {
        // The statement still shows this example, and the grader still tries it.
      }
    }
    return StarterProject.TEMPLATES.fill(
        "StubTest.java",
        Map.of(
            "package", packageName(),
            "imports", names.imports(),
            "stub", stubName(),
            "name", testName(),
            "tests", tests));
  }

  /** The body of a lambda that gives the solution's answer. */
  private static String call(WorkedExample example, JavaLiterals literals)
      throws JavaLiterals.NoLiteralException {
    Method method = example.method();
    String call = "solution." + method.getName();
    if (method.getReturnType() != void.class) {
      return call + literals.arguments(example.arguments());
    }
    List<Integer> holders = new Answers(method).holders();
    List<String> arguments = new ArrayList<>();
    for (Object argument : example.arguments()) {
      arguments.add(literals.of(argument));
    }
    if (holders.size() != 1 || example.arguments().get(holders.get(0)) == null) {
      throw new JavaLiterals.NoLiteralException();
    }
    String input = arguments.set(holders.get(0), "input");
    return "{ var input = %s; %s(%s); return input; }"
        .formatted(input, call, String.join(", ", arguments));
  }

  /** A number gets an underscore, or {@code a-1} and {@code a1} would share a file. */
  private static String capitalized(String word) {
    return Character.isDigit(word.charAt(0))
        ? "_" + word
        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  /** The compiler reads Unicode escapes in comments too. */
  private static String commented(String line) {
    return ("// " + line.replaceAll("\\\\(?=u)", "\\\\ ")).stripTrailing();
  }
}
