package taba.grader;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.batch.worker.Deadline;
import taba.grader.batch.worker.ForkedWorkerClient;
import taba.grader.batch.worker.SandboxMode;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.RunLimits;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;

/** A solution that has to be stopped costs that one exercise and nothing else. */
@Tag("slow")
@Tag("jdk")
class LimitsTest {
  private static final Assignment ASKED =
      Assignment.of(List.of("self-convolve", Solutions.EXERCISE, "reverse"), List.of());
  private static final WorkerClient JUDGE =
      SharedWorker.start(
          new Assignment(
              "",
              ASKED.tasks(),
              1,
              new RunLimits(500_000, 5_000, 128, 3, 200),
              ASKED.feedback(),
              List.of(),
              null));
  private static final String ENDLESS_IN_THE_JDK =
      "if (LongStream.range(0, Long.MAX_VALUE).sum() == 1) return null;";

  private static final String NEIGHBOURS =
      """
      class Neighbours implements SelfConvolve, Reverse {
        ConsList<?> cursor;
        public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
          cursor = vs;
          return vs.foldRight(ConsList.nil(), (v, ps) -> ConsList.cons(Pair.of(v, this.<T>next()), ps));
        }
        public <T> ConsList<T> reverse(ConsList<T> vs) {
          cursor = vs;
          return vs.foldRight(ConsList.nil(), (v, ws) -> ConsList.cons(this.<T>next(), ws));
        }
        <T> T next() { T w = (T) cursor.head(); cursor = cursor.tail(); return w; }
      }
      """;

  @AfterAll
  static void close() {
    JUDGE.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          while (vs != null) {} | | STEP_LIMIT
          while (vs != null) { try { while (vs != null) {} } catch (Throwable t) {} } | | STEP_LIMIT
          try { while (vs != null) {} } catch (Throwable t) {} | | STEP_LIMIT
          spin(); | void spin() { try { spin(); } finally { spin(); } } | DEPTH_LIMIT
          try { firstAndLast(vs); } catch (StackOverflowError e) {} | | DEPTH_LIMIT
          List<Object> knot = new ArrayList<>(); knot.add(knot); try { knot.hashCode(); } catch (Error e) {} | | DEPTH_LIMIT
          try { while (vs != null) hoard.add(new long[100_000]); } catch (Throwable t) {} | static List<long[]> hoard = new ArrayList<>(); | MEMORY_LIMIT
          if (LongStream.range(0, Long.MAX_VALUE).sum() == 1) return null; | | TIME_LIMIT
          try { System.exit(3); } catch (Throwable t) {} | | FORBIDDEN_API
          """)
  void theExercisesBeforeAndAfterKeepTheirVerdicts(
      String statements, String members, Mistake mistake) {
    String source = Solutions.source("Answer", statements, members == null ? "" : members);
    List<ExerciseResult> findings = JUDGE.grade(Fixtures.code("Answer", source + NEIGHBOURS));
    Verdict stopped = mistake == Mistake.FORBIDDEN_API ? Verdict.FORBIDDEN : Verdict.STOPPED;
    assertThat(findings)
        .extracting(ExerciseResult::verdict)
        .containsExactly(Verdict.ACCEPTED, stopped, Verdict.ACCEPTED);
    assertThat(findings.get(1).mistake()).isEqualTo(mistake);
  }

  /** A worker that is killed leaves no line to name, so a line shows that the stop was counted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for (String s = ""; s != null; ) s += "x";                                  | MEMORY_LIMIT
          for (String s = "x"; s != null; ) s += s;                                   | MEMORY_LIMIT
          for (var b = new StringBuilder(); b != null; ) b.append("-".repeat(900));   | MEMORY_LIMIT
          for (var b = new StringBuilder("x"); b != null; ) b.append(b);              | MEMORY_LIMIT
          for (var l = new ArrayList<long[]>(); l != null; ) l.add(new long[1000]);   | MEMORY_LIMIT
          for (var l = new ArrayList<Object>(); l != null; ) l.add(new int[90][90]);  | MEMORY_LIMIT
          for (var l = new ArrayList<Object>(); l != null; ) l.add(List.copyOf(l));   | MEMORY_LIMIT
          if (new int[Integer.MAX_VALUE - 8].length > 0) return null;                 | MEMORY_LIMIT
          for (var l = new ArrayList<Integer>(); l != null; ) l.add(0, 1);            | STEP_LIMIT
          for (var l = new ArrayList<>(List.of(1)); l != null; ) l.addAll(l);         | STEP_LIMIT
          for (var l = new LinkedList<Integer>(); !l.contains(-1); ) l.add(1);        | STEP_LIMIT
          for (var m = new HashMap<Integer, Object>(); m != null; ) m.put(m.size(), m); | STEP_LIMIT
          for (var n = java.math.BigInteger.TEN; n != null; ) n = n.multiply(n);      | STEP_LIMIT
          while (vs != null) System.out.printf("%d%n", 1);                            | STEP_LIMIT
          """)
  void aRunawayInsideTheJdkIsCountedAndStoppedAtItsLine(String statements, Mistake mistake) {
    ExerciseResult result = Solutions.judged(statements);
    assertThat(result.verdict()).isEqualTo(Verdict.STOPPED);
    assertThat(result.mistake()).isEqualTo(mistake);
    assertThat(result.problem().message()).contains("(Answer.java:2)");
  }

  @Test
  void aDraftThatHangsDoesNotHideTheSolutionBesideIt() {
    SubmissionCode code =
        Fixtures.code(
            "Draft",
            Solutions.source("Draft", ENDLESS_IN_THE_JDK, "") + Solutions.source("Final", "", ""));
    ExerciseResult finding = SharedWorker.finding(JUDGE, code, Solutions.EXERCISE);
    assertThat(finding.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(finding.solution()).isEqualTo("Final");
    assertThat(finding.passedOver()).containsExactly("Draft");
  }

  private static WorkerClient client(int seconds, Deadline deadline) {
    RunLimits limits = new RunLimits(500_000, 5_000, 128, seconds, 200);
    return new ForkedWorkerClient(
        new Assignment("", ASKED.tasks(), 1, limits, ASKED.feedback(), List.of(), null),
        SandboxMode.AUTO,
        deadline);
  }

  @Test
  void manyClassesThatHangShareOneLimitAndCostNoOtherResult() {
    String hanging =
        IntStream.range(0, 40)
            .mapToObj(i -> Solutions.source("Draft" + i, ENDLESS_IN_THE_JDK, ""))
            .collect(joining());
    String wrong = Solutions.source("Answer", "return Optional.empty();", "");
    try (WorkerClient client = client(2, Deadline.after(Duration.ofSeconds(70)))) {
      // Were each class given its own limit, the deadline would come before the last exercise.
      assertThat(client.grade(Fixtures.code("Answer", wrong + hanging + NEIGHBOURS)))
          .extracting(ExerciseResult::verdict)
          .containsExactly(Verdict.ACCEPTED, Verdict.WRONG, Verdict.ACCEPTED);
    }
  }

  @Test
  void atTheDeadlineEveryExerciseHasAResult() {
    try (WorkerClient client = client(3_600, Deadline.after(Duration.ofSeconds(2)))) {
      String endless = Solutions.source("Answer", ENDLESS_IN_THE_JDK, "");
      List<ExerciseResult> results = client.grade(Fixtures.code("Answer", endless));
      assertThat(results).hasSize(3);
      assertThat(results.get(1).mistake()).isEqualTo(Mistake.TIME_LIMIT);
    }
  }

  @Test
  void aSourceThatTheCompilerCannotFinishIsInvalid() {
    // Each variable's type is twice the size of the one before.
    String source =
        IntStream.range(0, 60)
            .mapToObj(i -> "var a%d = taba.api.Pair.of(a%d, a%d);".formatted(i + 1, i, i))
            .collect(
                joining(
                    " ",
                    "abstract class Slow implements taba.exercises.Reverse { void f(int a0) {",
                    "} }"));
    SubmissionCode code =
        new SubmissionCode(new TreeMap<>(), new TreeMap<>(Map.of("Slow.java", source)));
    ExerciseResult finding = SharedWorker.finding(JUDGE, code, "reverse");
    assertThat(finding.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(finding.problem().message()).startsWith("Compiling the sources takes more than");
  }

  @Test
  void printingIsCapturedAndCapped() {
    ExerciseResult finding = Solutions.judged("System.err.print(\"-\".repeat(50_000));");
    assertThat(finding.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(finding.printed()).isEqualTo("-".repeat(2_000) + "…");
  }
}
