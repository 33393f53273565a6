package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.intake.Zips.files;
import static taba.grader.intake.Zips.zip;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.engine.compile.SampleSources;
import taba.grader.model.Submission;
import taba.grader.protocol.WorkerReply.Compiled;

/** What pasting and an editor's automatic imports leave in a source. */
class PastedSourceTest {
  private static final String SOURCE = SampleSources.reverse("Mine", "vs");

  @TempDir Path temp;

  private Submission read(String source) {
    return SubmissionReader.single(Zips.write(temp.resolve("Mine.java"), source.getBytes(UTF_8)))
        .read();
  }

  private static Compiled compile(Submission submission) {
    return SampleSources.compile(submission.code());
  }

  private static String importing(String name, String source) {
    return source.replace("package edu;", "package edu; import " + name + ";");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00A0", "\u202F", "\u3000", " \u200B", "\uFEFF ", "\u2060 "})
  void oddSpacesAreMadePlainOutsideLiterals(String space) {
    String literal = "class Text { String s = \"" + space + "\"; }";
    Submission submission = read(SOURCE.replace(" ", space) + literal);
    assertThat(submission.code().sources()).containsValue(SOURCE + literal);
    assertThat(submission.notes()).singleElement().asString().contains("no-break", "line 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.junit.jupiter.api.Test",
        "static org.junit.Assert.*",
        "static org.junit.Assert.assertEquals",
        "javafx.util.Pair",
        "edu.course.util.*"
      })
  void anUnusedImportOfAMissingLibraryIsIgnored(String name) {
    Submission submission = read(importing(name, SOURCE));
    assertThat(compile(submission).classes()).containsOnlyKeys("edu/Mine");
    assertThat(submission.notes())
        .singleElement()
        .asString()
        .contains(name.replace("static ", ""), "ignored");
  }

  @ParameterizedTest
  @ValueSource(strings = {"java.util.*", "java.util.Map.Entry", "static taba.api.ConsList.*"})
  void anImportThatResolvesGetsNoNote(String name) {
    assertThat(read(importing(name, SOURCE)).notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"com.example.Lists", "com.example.*"})
  void aLibraryThatIsUsedIsNamedInTheError(String name) {
    Submission submission = read(importing(name, SampleSources.reverse("Mine", "Lists.same(vs)")));
    assertThat(compile(submission).failures().get(0).problem().message())
        .contains("com.example", "Other libraries are not");
  }

  @Test
  void anUnusedImportDoesNotLetAnOldBuildCount() {
    byte[] old =
        compile(read(SOURCE.replace("return vs", "return vs.tail()"))).classes().get("edu/Mine");
    byte[] project =
        zip(files("src/Mine.java", importing("org.junit.Test", SOURCE), "bin/edu/Mine.class", old));
    assertThat(
            SubmissionReader.single(Zips.write(temp.resolve("lab.zip"), project))
                .read()
                .code()
                .classes())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"“a”", "‘a’", "\"a”"})
  void smartQuotesAreNamed(String literal) {
    Submission submission = read(SampleSources.reverse("Mine", literal + " == null ? vs : vs"));
    assertThat(compile(submission).failures().get(0).problem().message())
        .contains("Mine.java:6", "smart (curly) quotes", "straight");
  }
}
