package taba.grader.packaging.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Launch;
import taba.grader.packaging.hosted.Archives;

/** A student's way from a starter of exercise files to a JAR that the instructor grades. */
class ExerciseFileStarterIT {
  private static final Path FILES = Launch.ROOT.resolve("grader/labelled/exercise-files");
  private static final String ASSIGNMENT = "--assignment=lab.yaml";

  @TempDir Path course;

  private void copy(String from, String to, String heading) throws Exception {
    String name = Path.of(from).getFileName().toString().replace(".java", "");
    String renamed = Path.of(to).getFileName().toString().replace(".java", "");
    Files.writeString(
        course.resolve(to), heading + Files.readString(FILES.resolve(from)).replace(name, renamed));
  }

  @Test
  void givesTheInstructorsVerdictsWithAndWithoutAPackage() throws Exception {
    Launch.needs("sh");
    copy("reverse-after/ReverseAfter.java", "ReverseAfter.java", "");
    copy("tree-floor/TreeFloor.java", "TreeFloor.java", "package course.week1;");
    copy("cross-dot/CrossDot.java", "CrossDot.java", "");
    copy("power-mod/PowerMod.java", "PowerMod.java", "");
    Files.writeString(
        course.resolve("lab.yaml"),
        "seed: 7\nexerciseFiles: [.]\nexercises: [reverse-after, tree-floor, cross-dot, reverse]");
    Launch.taba(course, "init", "starter", ASSIGNMENT).exits(0);
    Path starter = course.resolve("starter");
    Path api = starter.resolve("lib/taba/api.jar");
    assertThat(Archives.entries(Files.readAllBytes(api)).keySet())
        .filteredOn(name -> !name.startsWith("taba/"))
        .containsExactly(
            "CrossDot$Node.class",
            "CrossDot.class",
            "ReverseAfter$Node.class",
            "ReverseAfter.class",
            "course/week1/TreeFloor$TreeNode.class",
            "course/week1/TreeFloor.class");
    assertThat(starter.resolve("lib/taba/assignment/PowerMod.exercise.jar")).doesNotExist();

    String main = "starter/src/main/java/";
    copy("reverse-after/cases/TurnsOnTheWayBack.java", main + "MyReverseAfter.java", "");
    copy(
        "tree-floor/cases/VisitsEveryNode.java",
        main + "course/week1/MyTreeFloor.java",
        "package course.week1;");
    assertThat(StarterIT.mvnPackage(starter).exits(0).out()).doesNotContain("unknown enum");

    Map<String, String> due =
        Map.of(
            "reverse-after", "accepted",
            "tree-floor", "rejected",
            "cross-dot", "missing",
            "reverse", "missing");
    assertThat(Launch.of(starter, "./check", "--json").exits(1).verdicts()).isEqualTo(due);
    assertThat(
            Launch.taba(course, "check", "starter/target/submission.jar", ASSIGNMENT, "--json")
                .exits(1)
                .verdicts())
        .isEqualTo(due);
    for (String test : new String[] {"MyReverseAfterTest", "course.week1.MyTreeFloorTest"}) {
      assertThat(starter.resolve("target/surefire-reports/" + test + ".txt"))
          .content()
          .containsPattern("Tests run: [2-9], Failures: 0, Errors: 0, Skipped: 0");
    }
    assertThat(Launch.of(starter, "./show", "tree-floor").exits(0).out())
        .isEqualTo(Launch.taba(course, "show", "tree-floor", ASSIGNMENT).exits(0).out());
    assertThat(Launch.of(starter, "./list").exits(0).out())
        .isEqualTo(Launch.taba(course, "list", ASSIGNMENT).exits(0).out());
    assertThat(Launch.of(starter, "./trace", "reverse-after", "[70, 80, 90]", "0").exits(0).out())
        .contains("70");
  }
}
