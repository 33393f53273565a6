package taba.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.intake.Zips.files;
import static taba.grader.intake.Zips.zip;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.engine.compile.SampleSources;
import taba.grader.model.Submission;

/** Of two copies of a class, the one that the student meant is graded and the other is named. */
class CopyChoiceTest {
  private static final String MEANT = SampleSources.reverse("Mine", "vs");
  private static final String OTHER = SampleSources.reverse("Mine", "vs.tail()");
  private static final byte[] MEANT_CLASS = classOf(MEANT);
  private static final byte[] OTHER_CLASS = classOf(OTHER);

  @TempDir Path temp;

  private static byte[] classOf(String source) {
    return SampleSources.compile(Map.of("Mine.java", source)).classes().get("edu/Mine");
  }

  private static Object content(String path, String source, byte[] built) {
    if (path.endsWith(".jar")) {
      return zip(files("edu/Mine.class", built));
    }
    return path.endsWith(".class") ? built : source;
  }

  private Submission read(Object... files) {
    return SubmissionReader.single(Zips.write(temp.resolve("in.zip"), zip(files(files)))).read();
  }

  private void assertMeant(String meant, String other, String otherSource, byte[] otherClass) {
    Submission submission =
        read(
            meant,
            content(meant, MEANT, MEANT_CLASS),
            other,
            content(other, otherSource, otherClass));
    if (meant.endsWith(".java")) {
      assertThat(submission.code().sources()).isEqualTo(Map.of(meant, MEANT));
      assertThat(submission.code().classes()).isEmpty();
    } else {
      assertThat(submission.code().classes()).containsEntry("edu/Mine", MEANT_CLASS);
      assertThat(submission.code().sources()).isEmpty();
    }
    assertThat(submission.notes())
        .singleElement()
        .asString()
        .contains(other.replaceFirst("/Mine.class$", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "src/main/java/edu/Mine.java, backup/Mine.java",
    "src/main/java/edu/Mine.java, Mine (2).java",
    "lab/src/edu/Mine.java, lab/saved/Mine.java",
    "lab/src/main/java/Mine.java, Mine.java",
    "lab/src/Mine.java, lab - Copy (2)/src/Mine.java",
    "work/Mine.java, old/src/main/java/Mine.java",
    "Mine.java, MineOld.java",
    "Mine.java, Mine.txt",
    "Mine_v2.java, Mine.java",
    "Mine10.java, Mine9.java",
    "MineFinal.java, Mine_v3.java",
    "v10/Mine.java, v2/Mine.java",
    "lab3-final/src/Mine.java, lab3/src/Mine.java",
    "lab3 (1)/src/Mine.java, lab3/src/Mine.java",
    "lab3-v2/Mine.java, lab3/src/Mine.java",
    "2025-03-11/Mine.java, 2025-03-04/Mine.java",
    "Mine.java, cs101/Mine.java",
    "lab-1.10.jar, lab-1.9.jar",
    "lab_final.jar, lab.jar",
    "attempt2/Mine.class, attempt1/Mine.class",
    "Mine (1).class, Mine.class",
    "current/lab.jar, old/lab.jar",
    "lab.jar, backup/Mine.java",
    "lab.jar, Mine.txt",
    "v2/lab.jar, v1/src/Mine.java",
    "src/Mine.java, lab-1.0.jar"
  })
  void ofTwoAttempts(String meant, String other) {
    assertMeant(meant, other, OTHER, OTHER_CLASS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "throw new UnsupportedOperationException(\"later\");",
        "System.out.println(vs); throw new Error(\"no \" + vs);",
        "return null;",
        "return ConsList.nil();"
      })
  void anAttemptBeatsAStubWhereverItIs(String body) {
    String stub = MEANT.replace("return vs;", body);
    byte[] built = classOf(stub);
    assertMeant("old/Mine.java", "final/src/main/java/Mine.java", stub, built);
    assertMeant("lab/lab/Mine.java", "lab/Mine.java", stub, built);
    assertMeant("lab-1.jar", "lab-2.jar", stub, built);
    assertMeant("lab.jar", "src/main/java/Mine.java", stub, built);
  }

  @Test
  void neitherACommentNorAGuardMakesAStub() {
    String guarded =
        MEANT.replace("return vs;", "/* TODO */ if (vs == null) throw new Error(); return vs;");
    assertThat(read("v2/Mine.java", guarded, "v1/Mine.java", OTHER).code().sources())
        .containsOnlyKeys("v2/Mine.java");
    byte[] built = classOf(guarded);
    assertThat(read("v2/Mine.class", built, "v1/Mine.class", OTHER_CLASS).code().classes())
        .containsEntry("edu/Mine", built);
  }

  @Test
  void aSourceBeatsTheStubThatItsJarWasBuiltFrom() {
    byte[] stub = classOf(SampleSources.reverse("Mine", "null"));
    Submission submission =
        read("lab.jar", zip(files("edu/Mine.class", stub, "edu/Mine.java", MEANT)));
    assertThat(SampleSources.compile(submission.code()).classes())
        .containsEntry("edu/Mine", MEANT_CLASS);
  }

  @Test
  void helpersGoWithTheAttempt() {
    Submission submission =
        read(
            "a/Mine.java",
            SampleSources.reverse("Mine", "null"),
            "a/Helper.java",
            "class Helper {}",
            "work/Mine.java",
            MEANT,
            "work/Helper.java",
            "class Helper { int more; }");
    assertThat(submission.code().sources()).containsOnlyKeys("work/Mine.java", "work/Helper.java");
  }

  @Test
  void aBackupWithMoreClassesStillLoses() {
    String more = OTHER + "class Step implements Cloneable {}";
    assertMeant("src/main/java/Mine.java", "backup/Mine.java", more, OTHER_CLASS);
  }

  @Test
  void aSolutionUnderSrcTestIsNamedAndATestIsNot() {
    Submission submission =
        read(
            "src/main/java/edu/Mine.java",
            MEANT,
            "src/test/java/edu/Lost.java",
            SampleSources.reverse("Lost", "vs"),
            "src/test/java/edu/Own.java",
            "import course.Zip; class Own implements Zip {}",
            "src/test/java/edu/A.java",
            "import junit.framework.*; class A extends TestCase {}");
    assertThat(submission.notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("Lost.java was not graded", "src/main/java"),
            note -> assertThat(note).contains("Own.java was not graded"));
  }

  @Test
  void aPackageCalledTestIsGraded() {
    Submission submission =
        read(
            "src/main/App.java",
            "package main; class App {}",
            "src/test/Mine.java",
            MEANT.replace("package edu", "package test"));
    assertThat(submission.code().sources()).containsKey("src/test/Mine.java");
  }
}
