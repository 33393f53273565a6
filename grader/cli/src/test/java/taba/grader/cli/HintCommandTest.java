package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.CommandResult;

@Tag("slow")
class HintCommandTest {
  @TempDir Path dir;

  @Test
  void eachStepAddsAHintAndSaysHowToGetTheNext() {
    assertThat(InProcess.taba("hint", "reverse").out())
        .contains("Hint 1 of 3", "`taba hint reverse 2`")
        .doesNotContain("Hint 2", "visit(");
    CommandResult all = InProcess.taba("hint", "reverse", 3);
    assertThat(all.out())
        .containsSubsequence("Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3", "no more hints")
        .contains("    <T> Pair<ConsList<T>, ConsList<T>> visit(ConsList<T> rest, ConsList<T> vs)")
        .contains("`taba hint reverse 4 --submission PATH`");
    assertThat(InProcess.taba("hint", "reverse", 99)).isEqualTo(all);
  }

  @Test
  void badUsageNamesItsCause() {
    assertThat(InProcess.taba("hint", "reverse", 0).exits(2).err()).contains("at least 1");
    assertThat(InProcess.taba("hint", "reverse", "two").exits(2).err()).contains("two");
    assertThat(InProcess.taba("hint", "revers").exits(2).err()).contains("Did you mean reverse?");
  }

  @Test
  void theAssignmentIsHeeded() throws IOException {
    Path quiet = Files.writeString(dir.resolve("quiet.yaml"), "feedback: messages");
    assertThat(InProcess.taba("hint", "reverse", "--assignment", quiet).exits(2).err())
        .contains("gives no hints");
    Path fold = Files.writeString(dir.resolve("a fold.yaml"), "style: fold\nexercises: [reverse]");
    assertThat(InProcess.taba("hint", "reverse", "--assignment", fold).out())
        .contains("asks for a solution with a fold", "reverse 2 --assignment \"" + fold + "\"`");
    assertThat(InProcess.taba("hint", "catalan", "--assignment", fold).exits(2).err())
        .contains("does not include catalan");
  }

  @Test
  void anExerciseFileGivesItsTags() {
    String file = "--exercise-file=../../exercises/examples/TreeDiameter.java";
    assertThat(InProcess.taba("hint", "tree-diameter", file).out())
        .contains("Hint 1 of 2", "goes down both of its sides")
        .doesNotContain("two numbers");
    assertThat(InProcess.taba("hint", "tree-diameter", 2, file).out()).contains("two numbers");
  }

  @Test
  void onlyTheStepAfterTheLastHintLooksAtTheSubmission() throws IOException {
    Path good = GoodAnswer.writeInto(dir);
    assertThat(InProcess.taba("hint", "first-and-last", 3, "--submission", good).out())
        .contains("first-and-last 4 --submission")
        .doesNotContain("accepted");
    assertThat(InProcess.taba("hint", "first-and-last", 4, "--submission", good).exits(0).out())
        .containsSubsequence("Hint 3 of 3", "Your own code", "accepted");
  }

  @Test
  void aReportNamesTheLineOfASlipAndOnlyTheLastStepGivesTheChange() throws IOException {
    Path slip =
        Files.writeString(
            dir.resolve("Slip.java"),
            """
            import taba.api.*;
            public class Slip implements taba.exercises.Reverse {
              public <T> ConsList<T> reverse(ConsList<T> vs) {
                ConsList<T> result = vs.foldLeft(ConsList.<T>nil(), (r, v) -> ConsList.cons(v, r));
                return vs;
              }
            }
            """);
    String change = "use `result` for `vs`";
    assertThat(InProcess.taba("hint", "reverse", 4, "--submission", slip).exits(0).out())
        .contains("On line 5 of Slip.java, " + change);

    Path out = dir.resolve("out");
    assertThat(InProcess.taba("check", slip, "reverse", "--out", out).exits(1).out())
        .contains("Look at:  Slip.java:5", "it uses the wrong variable or value")
        .doesNotContain(change);
    assertThat(Files.readString(out.resolve("reports/Slip.json")))
        .containsIgnoringWhitespaces("\"suspect\": {\"file\": \"Slip.java\", \"line\": 5}")
        .doesNotContain("`result`");
    assertThat(Files.readString(out.resolve("reports/Slip.html")))
        .contains("<mark><i>5</i>")
        .doesNotContain("`result`", "<code>result</code>");

    Path quiet =
        Files.writeString(
            dir.resolve("quiet.yaml"), "version: 1\nfeedback: messages\nexercises: [reverse]\n");
    assertThat(InProcess.taba("check", slip, "--assignment", quiet, "--json").exits(1).out())
        .doesNotContain("suspect", "small change");
  }
}
