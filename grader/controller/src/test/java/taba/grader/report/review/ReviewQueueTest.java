package taba.grader.report.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Fixtures;
import taba.grader.SharedWorker;
import taba.grader.assignment.source.ExerciseFiles;
import taba.grader.batch.BatchGrader;
import taba.grader.batch.BatchOutcome;
import taba.grader.batch.ProgressListener;
import taba.grader.intake.Zips;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.report.store.ResultsReader;
import taba.grader.report.store.Snapshot;
import taba.spi.Style;

/** From real programs to the flags in the scores and the overview. */
@Tag("slow")
class ReviewQueueTest {
  private static final Path SAMPLES = Path.of("../../submissions-sample");
  private static final Path REFERENCES = Path.of("../../reference/src/main/java/taba/reference");

  @TempDir Path dir;
  private Path inbox;
  private Path out;

  @BeforeEach
  void folders() throws IOException {
    inbox = Files.createDirectory(dir.resolve("inbox"));
    out = dir.resolve("results");
  }

  @Test
  void findsCopiesAmongTheSamplesAndTellsNoStudent() throws IOException {
    PathUtils.copyDirectory(SAMPLES, inbox);
    PathUtils.copyDirectory(SAMPLES.resolve("student-07"), inbox.resolve("twin"));
    Map<String, String> disguised = new TreeMap<>();
    try (var files = Files.list(SAMPLES.resolve("student-03"))) {
      for (Path file : files.toList()) {
        String text = Files.readString(file).replace("Impl", "Mine").replaceAll("//.*", "");
        disguised.put(
            file.getFileName().toString().replace("Impl", "Mine"),
            text.replaceAll("\\bvs\\b", "items").replaceAll("\\s+", " "));
      }
    }
    writeJar("renamed", disguised);
    handIn("lifted/A.java", reference("selfconvolve/SelfCnvDirect", "A"));
    handIn("lifted/B.java", reference("palindrome/PalindromeDirect", "B"));
    handIn("lifted/C.java", reference("deconvolve/DeconvolveDirect", "C"));
    handIn(
        "odd/Odd.java",
        Fixtures.IMPORTS
            + """
            public class Odd implements Reverse {
              public <T> ConsList<T> reverse(ConsList<T> vs) { return visit(vs, vs, 0).second(); }
              <T> Pair<ConsList<T>, ConsList<T>> visit(ConsList<T> rest, ConsList<T> vs, int n) {
                if (rest.isEmpty() || n > 50_000) return Pair.of(vs, ConsList.nil());
                var back = visit(rest.tail(), vs, n + 1);
                return Pair.of(back.first().tail(), ConsList.cons(back.first().head(), back.second()));
              }
            }
            """);

    BatchResults results = grade(SharedWorker.EVERYTHING).results();

    assertThat(kinds(results))
        .isEqualTo(
            Map.of(
                "student-03",
                "copy",
                "renamed",
                "copy",
                "student-07",
                "copy",
                "twin",
                "copy",
                "lifted",
                "reference",
                "odd",
                "unusual"));
    SubmissionScore odd =
        results.submissions().stream().filter(s -> s.submission().equals("odd")).findAny().get();
    assertThat(odd.score()).isEqualByComparingTo("10");
    assertThat(odd.flags().get(0).message()).contains("50000", "Odd.java:4");
    assertThat(odd.exercises()).anyMatch(score -> score.style() == Style.DIRECT);
    assertThat(ResultsReader.scores(out)).isEqualTo(results);
    assertThat(Snapshot.of(out.resolve("reports")).values())
        .noneMatch(
            text -> text.matches("(?s).*(are identical|Apart from names|uses the number).*"));

    Document page = Jsoup.parse(out.resolve("index.html"));
    assertThat(page.select("#flags summary b").eachText())
        .containsExactly("copy", "copy", "reference", "unusual");
    assertThat(page.select("#flags li")).allMatch(flag -> flag.select(".pane").size() == 2);
    assertThat(page.select("#flags li:nth-child(2) .calls").text())
        .contains("renamed", "what each method calls");
    assertThat(page.select("#flags li:last-child mark").text()).contains("50_000");
    assertThat(page.select("#groups details"))
        .isNotEmpty()
        .allMatch(g -> !g.select(".pane").isEmpty());

    Map<String, String> before = Snapshot.of(out);
    Files.writeString(out.resolve(".taba/works/twin.json"), "{");
    assertThat(grade(SharedWorker.EVERYTHING).kept()).isEqualTo(results.submissions().size() - 1);
    assertThat(Snapshot.of(out)).isEqualTo(before);

    PathUtils.deleteDirectory(inbox.resolve("twin"));
    assertThat(kinds(grade(SharedWorker.EVERYTHING).results())).doesNotContainKey("student-07");
  }

  @Test
  void anExerciseFilesSolutionsAreItsReferencesAndAGroupIsOneAuthor() throws IOException {
    Path file = Path.of("../labelled/exercise-files/height-balanced/HeightBalanced.java");
    String text = Files.readString(file);
    handIn(
        "submission_1/Mine.java",
        text.substring(text.indexOf("class OnePass"), text.lastIndexOf('}'))
            .replace("OnePass", "Mine")
            .replace("height(", "depth("));
    handIn(
        "submission_metadata.yml",
        """
        submission_1:
          :submitters:
          - :name: student-01
          - :name: student-02
        """);

    BatchOutcome graded =
        grade(Assignment.of(List.of("height-balanced"), ExerciseFiles.jars(file)));

    assertThat(kinds(graded.results()).values()).containsExactly("reference", "reference");
    assertThat(Jsoup.parse(out.resolve("index.html")).select("#flags .pane").eachText())
        .satisfiesExactly(
            left -> assertThat(left).contains("private int depth("),
            right -> assertThat(right).contains("private int height("));
  }

  private static String reference(String path, String name) throws IOException {
    return Files.readString(REFERENCES.resolve(path + ".java"))
        .replaceAll("(?m)^(package|import taba.spi|@Solution).*", "")
        .replace(path.substring(path.indexOf('/') + 1), name);
  }

  private void handIn(String path, String text) throws IOException {
    Files.createDirectories(inbox.resolve(path).getParent());
    Files.writeString(inbox.resolve(path), text);
  }

  private void writeJar(String name, Map<String, String> sources) {
    Map<String, byte[]> files = new TreeMap<>();
    Fixtures.compile(sources, Fixtures.Compiler.JAVAC_WITHOUT_DEBUG_INFORMATION)
        .forEach((type, bytes) -> files.put(type + ".class", bytes));
    Zips.write(inbox.resolve(name + ".jar"), Zips.zip(files));
  }

  private BatchOutcome grade(Assignment assignment) {
    return new BatchGrader(assignment, SharedWorker::start, new ProgressListener() {})
        .grade(inbox, out, 1, (entries, unused, folder) -> results -> results);
  }

  /** The kinds of flag of those who have any. */
  private static Map<String, String> kinds(BatchResults results) {
    Map<String, String> kinds = new TreeMap<>();
    for (SubmissionScore one : results.submissions()) {
      one.flags().forEach(flag -> kinds.merge(one.submission(), flag.kind().id(), String::concat));
    }
    return kinds;
  }
}
