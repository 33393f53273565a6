package taba.grader.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.intake.Zips;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.Assignment.Task;
import taba.grader.model.RunLimits;
import taba.grader.model.UsageException;
import taba.spi.ExerciseProvider;
import taba.spi.Style;

class AssignmentFileTest {
  static final Path EXAMPLE = Path.of("../../docs/assignment.yaml");
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final Assignment LAB =
      new Assignment(
          "Lab 3",
          List.of(
              new Task("index-from-right", BigDecimal.TEN, HALF, null),
              new Task("convolve", BigDecimal.TEN, HALF, null),
              new Task("palindrome", new BigDecimal("12.5"), BigDecimal.ZERO, null),
              new Task("self-convolve", new BigDecimal("7.5"), HALF, Style.CONTINUATIONS)),
          2027,
          new RunLimits(2_000_000, 10_000, 256, 10, 300),
          Feedback.FULL,
          List.of(),
          17);

  @TempDir Path folder;

  @Test
  void readsTheExampleInTheDocs() {
    assertThat(AssignmentFile.read(EXAMPLE, List.of())).isEqualTo(LAB);
  }

  @Test
  void theJavaReleaseIsOptionalAndIsWrittenOnlyIfNamed() throws IOException {
    Assignment without = read("a.yaml", "title: Lab".getBytes(UTF_8));
    assertThat(without.javaRelease()).isNull();
    assertThat(AssignmentFile.write(without)).doesNotContain("javaRelease");
    String written = AssignmentFile.write(without.withDefaultJavaRelease(21));
    assertThat(read("b.yaml", written.getBytes(UTF_8)).javaRelease()).isEqualTo(21);
    assertThatThrownBy(() -> read("c.yaml", "javaRelease: 1.8".getBytes(UTF_8)))
        .hasMessageContaining("line 1: javaRelease must be from 17");
  }

  @Test
  void warnsOfEachStyleThatCannotSolveItsExercise() throws IOException {
    String yaml = "style: direct\nexercises: [reverse, prefixes, {id: convolve, style: any}]";
    assertThat(StyleWarnings.of(read("a.yaml", yaml.getBytes(UTF_8))))
        .containsExactly(
            "prefixes cannot be solved in the style direct within its rules."
                + " Give it one of these styles: continuations, fold, any.");
    assertThat(StyleWarnings.of(LAB)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"lab.json", "lab.yaml", "lab.json.txt"})
  void readsJsonUnderAnyName(String name) throws IOException {
    String json =
        """
        {
        \t"title": "Lab 3", "seed": 2027, "javaRelease": 17, "rejectedCredit": 0.50, // half
        \t"limits": {"trials": 3e2},
        \t"exercises": ["index-from-right", {"id": "convolve", "points": 10.0},
        \t\t{"id": "palindrome", "points": 12.5, "rejectedCredit": 0},
        \t\t{"id": "self-convolve", "points": "7.5", "style": "continuations"},]
        }
        """;
    assertThat(read(name, json.getBytes(UTF_8))).isEqualTo(LAB);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,CRLF",
    "UTF-8,false,CR",
    "UTF-16LE,true,CRLF",
    "UTF-16BE,true,LF",
    "UTF-16LE,false,LF",
    "UTF-16BE,false,LF",
    "windows-1252,false,CRLF"
  })
  void readsWhatEditorsSave(String charset, boolean marked, String ends) throws IOException {
    String text =
        (marked ? "\uFEFF" : "")
            + Files.readString(EXAMPLE)
                .replace("Lab 3", "Übung 3 – “Déjà vu”")
                .replace("\n", ends.replace("CR", "\r").replace("LF", "\n"));
    Assignment read = read("lab.yaml", text.getBytes(Charset.forName(charset)));
    assertThat(read.title()).isEqualTo("Übung 3 – “Déjà vu”");
    assertThat(read).usingRecursiveComparison().ignoringFields("title").isEqualTo(LAB);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 第三次作业：这是我们在本学期的一个关于列表的练习",
    "Shift_JIS, だいさんかいのレポートについてのおしらせです",
    "UTF-8, Übung on the return of the calls in the third week of the course"
  })
  void aTitleInAnyEncodingIsRead(String charset, String title) throws IOException {
    byte[] bytes = ("seed: 1\ntitle: " + title + "\n").getBytes(Charset.forName(charset));
    assertThat(read("lab.yaml", bytes).title()).isEqualTo(title);
  }

  @Test
  void theEncodingTakesJavacsNamesAndIsWrittenOnlyIfNamed() throws IOException {
    assertThat(AssignmentFile.write(LAB)).doesNotContain("encoding");
    Assignment named = read("encoding: cp1252");
    assertThat(named.encoding()).isEqualTo("windows-1252");
    assertThat(read(AssignmentFile.write(named.withSeed(1).withDefaultJavaRelease(17))).encoding())
        .isEqualTo("windows-1252");
    for (String name : List.of("ANSI", "Shift JIS", "ISO-2022-CN")) {
      assertThatThrownBy(() -> read("encoding: " + name))
          .hasMessageContaining("line 1: Unknown encoding \"" + name);
    }
  }

  @Test
  void tabsNoBreakSpacesAndCapitalsAreRead() throws IOException {
    String plain =
        "feedback: verdicts\nlimits:\n  trials: 300\nexercises:\n  - id: reverse\n    style: fold\n";
    assertThat(
            read(
                "feedback:\tVerdicts\nlimits:\n\ttrials: 300\nexercises:\n\t- id: Reverse\n\t  style: FOLD\t\n"))
        .isEqualTo(read(plain));
    assertThat(read(plain.replace("  ", "\t"))).isEqualTo(read(plain));
    assertThat(read(plain.replace(' ', '\u00A0'))).isEqualTo(read(plain));
  }

  @ParameterizedTest
  @CsvSource({"version: 1", "exercises: all", "{}"})
  void whatIsLeftOutIsAsWithoutAFile(String text) throws IOException {
    assertThat(read(text))
        .isEqualTo(Assignment.of(ExerciseCatalog.load(List.of()).ids(), List.of()));
  }

  @Test
  void anExerciseMayLiftTheStyleThatAllOthersNeed() throws IOException {
    assertThat(read("style: fold\nexercises: [reverse, {id: convolve, style: any}]").tasks())
        .extracting(Task::style)
        .containsExactly(Style.FOLD, null);
  }

  @Test
  void valuesMeanWhatTheySayDespiteYaml() throws IOException {
    Assignment read = read("title: no\nseed: &n 010\npoints: *n\nlimits: {steps: 1_000_000}");
    assertThat(read.title()).isEqualTo("no");
    assertThat(read.seed()).isEqualTo(10);
    assertThat(read.tasks().get(0).points()).isEqualTo(BigDecimal.TEN);
    assertThat(read.limits().steps()).isEqualTo(1_000_000);
  }

  @Test
  void jarsAreFoundFromTheFileAndWrittenByNameAlone() throws IOException {
    Path own = jar(Files.createDirectory(folder.resolve("lib")).resolve("own one.jar"));
    Path more = jar(folder.resolve("more.jar"));
    Path file = Files.writeString(folder.resolve("a.yaml"), "exerciseJars: ['lib\\own one.jar']");

    Assignment read = AssignmentFile.read(file, List.of(more, own));

    assertThat(read.exerciseJars()).containsExactly(own, more);
    Path copy = Files.copy(own, folder.resolve("own one.jar"));
    assertThat(read(AssignmentFile.write(read)).exerciseJars()).containsExactly(copy, more);
  }

  @Test
  void namesAFileThatIsMissingOrIsNotText() {
    assertThatThrownBy(() -> AssignmentFile.read(folder.resolve("none.yaml"), List.of()))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("There is no file", "none.yaml");
    assertThatThrownBy(() -> AssignmentFile.read(folder, List.of())).hasMessageContaining("folder");
    assertThatThrownBy(() -> read("{\\rtf1\\ansi title: Lab}"))
        .hasMessageContainingAll("rich-text", "plain text in UTF-8");
  }

  private static Path jar(Path path) throws IOException {
    String service = "META-INF/services/" + ExerciseProvider.class.getName();
    return Files.write(path, Zips.zip(Zips.files(service, "")));
  }

  private Assignment read(String text) throws IOException {
    return read("lab.yaml", text.getBytes(UTF_8));
  }

  private Assignment read(String name, byte[] bytes) throws IOException {
    return AssignmentFile.read(Files.write(folder.resolve(name), bytes), List.of());
  }
}
