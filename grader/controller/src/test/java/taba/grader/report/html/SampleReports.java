package taba.grader.report.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.FlagKind;
import taba.grader.model.BatchResults.ReviewFlag;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.SourceLocation;
import taba.grader.model.Student;
import taba.grader.model.SubmissionReport;
import taba.grader.model.SubmissionReport.Result;
import taba.grader.model.Trace;
import taba.grader.model.Trace.LabelledLane;
import taba.grader.model.Trace.Move;
import taba.grader.model.Trace.MoveKind;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.grader.report.review.Exhibits;
import taba.grader.report.review.Exhibits.CodePane;
import taba.grader.report.review.Exhibits.FlagExhibit;
import taba.grader.report.review.Exhibits.GroupExample;
import taba.grader.report.review.Exhibits.PaneLine;
import taba.spi.Rule;
import taba.spi.Style;

/** Made-up results to draw. */
final class SampleReports {
  static final ExerciseCatalog CATALOG = ExerciseCatalog.load(List.of());
  static final ReportPage PAGE = new ReportPage(CATALOG);
  static final LabelledLane VS = new LabelledLane("vs", List.of("1", "2", "3"));

  static final String HOSTILE =
      "</pre></title>\"'><img src=x onerror=document.title='run'>"
          + "<script>document.title='run'</script>{{seed}}&lt;\033\u202e"
          + "W".repeat(150);
  static final String HOSTILE_AS_SHOWN =
      HOSTILE.replace("\033", "\\u001B").replace("\u202e", "\\u202E");

  static final String INDEX =
      """
      package edu;

      import taba.api.ConsList;
      import taba.exercises.IndexFromRight;

      public class Index implements IndexFromRight {
        public <A> Optional<A> indexFromRight(ConsList<A> vs, int index) {
          int position = length(vs) - 1 - index;
          return position < 0 ? Optional.empty() : Optional.of(nth(vs, position));
        }

        static int length(ConsList<?> vs) {
          return vs.isEmpty() ? 0 : 1 + length(vs.tail());
        }

        static <A> A nth(ConsList<A> vs, int n) {
          return n == 0 ? vs.head() : nth(vs.tail(), n - 1);
        }
      }
      """;
  static final SortedMap<String, String> SOURCES = sources("lab/src/edu/Index.java", INDEX);

  private SampleReports() {}

  static SortedMap<String, String> sources(String path, String text) {
    return new TreeMap<>(Map.of(path, text));
  }

  static Document page(ExerciseResult... exerciseResults) {
    return Jsoup.parse(PAGE.render(report(exerciseResults), SOURCES));
  }

  static SubmissionReport report(ExerciseResult... exerciseResults) {
    List<Result> results =
        Stream.of(exerciseResults)
            .map(f -> new Result(f, points(f.verdict()), BigDecimal.TEN))
            .toList();
    return new SubmissionReport(
        "student-01",
        Student.UNKNOWN,
        "ab".repeat(32),
        "Lab 4",
        77,
        "1.2.3",
        results.stream().map(Result::score).reduce(BigDecimal.ZERO, BigDecimal::add),
        BigDecimal.valueOf(10L * exerciseResults.length),
        List.of(),
        results);
  }

  private static BigDecimal points(Verdict verdict) {
    return switch (verdict) {
      case ACCEPTED -> BigDecimal.TEN;
      case REJECTED -> new BigDecimal("2.50");
      default -> BigDecimal.ZERO;
    };
  }

  /** Three calls down the list and three moves of the given kind back up. */
  static Trace thereAnd(MoveKind back) {
    List<Move> moves = new ArrayList<>();
    for (int time = 0; time <= 6; time++) {
      MoveKind kind = time == 0 ? MoveKind.START : time <= 3 ? MoveKind.CALL : back;
      moves.add(new Move(time, kind, 0, 0, 3 - Math.abs(3 - time)));
    }
    return trace(moves);
  }

  static Trace trace(List<Move> moves) {
    List<String> lines = List.of("visit([1, 2, 3]) ->", "  visit([2, 3]) ->");
    return new Trace(List.of("[1, 2, 3]"), lines, List.of(VS), moves);
  }

  static List<CallsAtSize> growth(int factor) {
    return IntStream.of(16, 64, 256)
        .mapToObj(n -> new CallsAtSize(n, (long) factor * n, n, (long) n))
        .toList();
  }

  static ExerciseResult accepted(String id) {
    return ExerciseResult.builder(id, Verdict.ACCEPTED)
        .solution("edu.Index$Inner")
        .passedOver(List.of("edu.Draft"))
        .style(Style.CONTINUATIONS)
        .trace(thereAnd(MoveKind.CONTINUATION))
        .growth(growth(1))
        .build();
  }

  static ExerciseResult rejected(String id) {
    List<SourceLocation> places =
        List.of(new SourceLocation("edu/Index.java", 13), new SourceLocation("edu/Index.java", 17));
    return ExerciseResult.builder(id, Verdict.REJECTED)
        .solution("edu.Index")
        .mistake(Mistake.SECOND_TRAVERSAL)
        .violations(
            List.of(
                new Violation(Rule.TRAVERSALS, "The list is walked twice.", places),
                new Violation(Rule.CALLS, "512 calls on 256 elements; 256 allowed.", places)))
        .hint("Count on the way back.")
        .printed("here\r\nthere\r\n")
        .trace(thereAnd(MoveKind.RETURN))
        .growth(growth(2))
        .build();
  }

  /** Everything that a student or an LMS chooses is the given text. */
  static SubmissionReport reportSaying(String text) {
    Trace trace =
        new Trace(
            List.of(text),
            List.of(text),
            List.of(new LabelledLane(text, List.of(text, text, text))),
            thereAnd(MoveKind.RETURN).moves());
    ExerciseResult exerciseResult =
        ExerciseResult.builder("convolve", Verdict.WRONG)
            .solution(text)
            .passedOver(List.of(text))
            .mistake(Mistake.WRONG_ANSWER)
            .violations(List.of(new Violation(Rule.CALLS, text, List.of())))
            .problem(
                new Problem(
                    text + "\n" + text,
                    List.of(new SourceLocation("A.java", 1)),
                    new Counterexample(List.of(text), text, text)))
            .hint(text)
            .printed(text)
            .trace(trace)
            .build();
    return new SubmissionReport(
        text,
        new Student(Student.Lms.MOODLE, text, text + text, true),
        text,
        text,
        1,
        text,
        BigDecimal.ZERO,
        BigDecimal.TEN,
        List.of(text),
        List.of(new Result(exerciseResult, BigDecimal.ZERO, BigDecimal.TEN)));
  }

  static BatchResults batchSaying(String text) {
    Student student = new Student(Student.Lms.MOODLE, text, text + text, true);
    List<ExerciseScore> scores =
        List.of(exerciseScore("convolve", Verdict.INVALID, Mistake.COMPILE_ERROR));
    return new BatchResults(
        text,
        1,
        List.of(
            new SubmissionScore(
                text, student, BigDecimal.ZERO, BigDecimal.TEN, List.of(text), scores)),
        List.of(new Fault(text, student, text)),
        List.of(text));
  }

  /** The overview of {@link #batchSaying}, with a flag and an example that say the same. */
  static String flaggedOverviewSaying(String text) {
    BatchResults plain = batchSaying(text);
    ReviewFlag flag = new ReviewFlag(FlagKind.COPY, text, text);
    CodePane pane = new CodePane(text, true, List.of(new PaneLine(1, text.repeat(9), true)));
    return overview(
        batchOf(List.of(plain.submissions().get(0).withReview(List.of(flag)))),
        new Exhibits(
            List.of(new FlagExhibit(List.of(text), flag, List.of(pane, pane))),
            List.of(new GroupExample("convolve", "does not compile", text, text, pane))));
  }

  static ExerciseScore exerciseScore(String id, Verdict verdict, Mistake mistake) {
    Style style = verdict == Verdict.ACCEPTED ? Style.DIRECT : null;
    return new ExerciseScore(id, verdict, points(verdict), BigDecimal.TEN, mistake, style);
  }

  static SubmissionScore submissionScore(String name, ExerciseScore... scores) {
    return new SubmissionScore(
        name,
        Student.UNKNOWN,
        Stream.of(scores).map(ExerciseScore::score).reduce(BigDecimal.ZERO, BigDecimal::add),
        BigDecimal.valueOf(10L * scores.length),
        List.of(),
        List.of(scores));
  }

  static BatchResults batchOf(List<SubmissionScore> submissions) {
    return new BatchResults("Lab 4", 77, submissions, List.of(), List.of());
  }

  /** Student i has exercise j accepted unless i + 3 is a multiple of j + 2. */
  static BatchResults largeBatch(int size, String prefix) {
    List<String> ids = IntStream.range(0, 22).mapToObj(j -> "exercise-no-" + j).toList();
    List<SubmissionScore> submissions = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      ExerciseScore[] scores = new ExerciseScore[ids.size()];
      for (int j = 0; j < scores.length; j++) {
        scores[j] =
            (i + 3) % (j + 2) == 0
                ? exerciseScore(ids.get(j), Verdict.REJECTED, Mistake.SECOND_TRAVERSAL)
                : exerciseScore(ids.get(j), Verdict.ACCEPTED, null);
      }
      submissions.add(submissionScore(prefix + i, scores));
    }
    return batchOf(submissions);
  }

  static String overview(BatchResults results) {
    return overview(results, Exhibits.withoutCode(results));
  }

  static String overview(BatchResults results, Exhibits exhibits) {
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    try {
      IndexPage.render(results, List.of(), exhibits).writeTo(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page.toString(StandardCharsets.UTF_8);
  }
}
