package taba.grader.engine.feedback;

import java.util.List;
import java.util.regex.Pattern;

/** The hint for each kind of forbidden call. */
final class ForbiddenHints {
  private record Advice(Pattern calls, String hint) {
    Advice(String calls, String hint) {
      this(Pattern.compile(calls), hint);
    }
  }

  private static final List<Advice> ADVICE =
      List.of(
          new Advice(
              "System\\.exit|Runtime\\.(exit|halt)",
              "Do not end the program. Return a value, or throw an exception and catch it yourself."),
          new Advice(
              "System\\.in",
              "There is no keyboard to read. The input comes as the method's arguments."),
          new Advice(
              "parallel", "Parallel work needs threads. Use the sequential form of this call."),
          new Advice(
              "sleep|\\.wait|await", "A solution has nothing to wait for. Remove this call."),
          new Advice(
              "Thread|Executor|ForkJoin|Async|Timer|java\\.util\\.concurrent",
              "A solution runs on one thread, whose stack is deep enough for every input. Make the"
                  + " call directly."),
          new Advice(
              "java\\.net|Socket", "There is no network. Compute the answer from the arguments."),
          new Advice(
              "Process|Runtime\\.exec", "A solution cannot start programs. Remove this call."),
          new Advice(
              "File|java\\.nio|java\\.io|Formatter",
              "A solution cannot use files. To keep a log, print to System.out: the report shows it."),
          new Advice(
              "reflect|java\\.lang\\.Class|invoke|method handle",
              "Reflection is not allowed. Call the method or the constructor directly."),
          new Advice(
              "\\.set[A-Z]|clearProperty",
              "This call would change the JVM for other submissions too. Remove it."),
          new Advice(
              "taba\\.",
              "Only taba.api and taba.exercises are for solutions. Write this part yourself."));

  private ForbiddenHints() {}

  static String of(String what, boolean whileStarting) {
    String hint =
        ADVICE.stream()
            .filter(advice -> advice.calls().matcher(what).find())
            .map(Advice::hint)
            .findFirst()
            .orElse(
                "The grader does not offer this part of the JDK. Remove the call, or do without it.");
    return whileStarting
        ? hint + " If only main needs it, move it there from the field or the constructor."
        : hint;
  }
}
