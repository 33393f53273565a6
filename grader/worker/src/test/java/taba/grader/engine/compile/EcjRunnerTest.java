package taba.grader.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.engine.compile.SampleSources.reverse;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.model.SubmissionCode;
import taba.grader.protocol.WorkerReply.Compiled;
import taba.grader.support.JavaRelease;

/** ecj compiles ordinary sources by itself, and sees no more than javac does. */
class EcjRunnerTest {
  private static Optional<Compiled> compile(Map<String, String> sources) {
    SubmissionCode code = new SubmissionCode(new TreeMap<>(), new TreeMap<>(sources));
    return new SourceCompiler(code, SampleSources.visible()).withEcj();
  }

  @Test
  void filesMayHaveAnyNameAndFolderAndUseEachOther() {
    Map<String, String> sources =
        Map.of(
            "week 3/Mine (1).java",
            reverse("Mine", "a.b.Helper.same(java.util.List.of(vs).get(0))"),
            "Helper.java",
            "package a.b; public class Helper { public static <T> T same(T t) { return t; } }");
    assertThat(compile(sources).orElseThrow().classes()).containsOnlyKeys("edu/Mine", "a/b/Helper");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "taba.grader.engine.probe.Probe",
        "org.objectweb.asm.Type",
        "org.eclipse.jdt.core.compiler.CharOperation",
        "jdk.internal.misc.Unsafe"
      })
  void theGradersClassesAndTheJdksInternalsAreOutOfSight(String type) {
    String answer = "%s.class == null ? null : vs";
    assertThat(compile(Map.of("Mine.java", reverse("Mine", answer.formatted("java.io.File")))))
        .isPresent();
    assertThat(compile(Map.of("Mine.java", reverse("Mine", answer.formatted(type))))).isEmpty();
  }

  @Test
  void syntaxNewerThanJava17IsLeftToJavac() {
    String answer = "(Object) vs instanceof ConsList.Nil<?>() ? vs : vs";
    assertThat(compile(Map.of("Mine.java", reverse("Mine", answer)))).isEmpty();
  }

  @Test
  void oneBrokenFileLeavesAllToJavac() {
    assertThat(compile(Map.of("A.java", reverse("A", "vs"), "B.java", reverse("B", "1"))))
        .isEmpty();
  }

  @Test
  void itIsHeldToTheAssignmentsRelease() {
    JavaRelease.use(17);
    try {
      assertThat(compile(Map.of("A.java", reverse("A", "java.util.List.of(vs).get(0)"))))
          .isPresent();
      assertThat(compile(Map.of("A.java", reverse("A", "java.util.List.of(vs).getFirst()"))))
          .isEmpty();
    } finally {
      JavaRelease.use(null);
    }
  }
}
