package taba.grader.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.engine.compile.SampleSources.compile;
import static taba.grader.engine.compile.SampleSources.reverse;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import taba.grader.protocol.WorkerReply.Compiled;
import taba.grader.support.JavaRelease;

/** Compilations share the JDK's files, and nothing else. */
@Tag("jdk")
class CompilationIsolationTest {
  private static final String HELPER =
      "package tools; public class Helper { public static <T> T same(T t) { return t; } }";
  private static final String USER = reverse("Mine", "tools.Helper.same(vs)");
  private static final Map<String, String> PLAIN =
      Map.of("Mine.java", reverse("Mine", "java.util.List.of(vs).get(0)"));

  private static List<String> errors(Compiled compiled) {
    return compiled.failures().stream().map(failure -> failure.problem().message()).toList();
  }

  @Test
  void theNextSubmissionSeesNeitherTheSourcesNorTheClassFilesOfThisOne() {
    Compiled whole = compile(Map.of("Mine.java", USER, "Helper.java", HELPER));
    assertThat(whole.classes()).containsOnlyKeys("edu/Mine", "tools/Helper");
    List<String> alone = errors(compile(Map.of("Mine.java", USER)));
    assertThat(alone).singleElement().asString().contains("package tools does not exist");

    Map<String, byte[]> helper = Map.of("tools/Helper", whole.classes().get("tools/Helper"));
    assertThat(compile(helper, Map.of("Mine.java", USER)).failures()).isEmpty();
    assertThat(errors(compile(Map.of("Mine.java", USER)))).isEqualTo(alone);
  }

  @Test
  void aFailureLeavesTheNextSubmissionsClassFileAsItWas() {
    byte[] before = compile(PLAIN).classes().get("edu/Mine");
    for (String broken :
        List.of(
            reverse("Mine", "java.util.Missing.of(vs)"),
            reverse("Mine", "(ConsList<T>) ".repeat(50_000) + "vs"),
            reverse("List", "vs").replace("package edu", "package java.util"))) {
      assertThat(compile(Map.of("Mine.java", broken)).failures()).hasSize(1);
      assertThat(compile(PLAIN).classes().get("edu/Mine")).isNotEmpty().isEqualTo(before);
    }
  }

  @Test
  void whatWasReadOfTheRunningJdkDoesNotWidenAnEarlierRelease() {
    Map<String, String> newer =
        Map.of("Mine.java", reverse("Mine", "java.util.List.of(vs).getFirst()"));
    assertThat(compile(newer).failures()).hasSize(Runtime.version().feature() >= 21 ? 0 : 1);
    JavaRelease.use(17);
    try {
      assertThat(errors(compile(newer))).singleElement().asString().contains("getFirst");
      assertThat(compile(PLAIN).failures()).isEmpty();
    } finally {
      JavaRelease.use(null);
    }
    assertThat(compile(PLAIN).failures()).isEmpty();
  }

  @Test
  void compilationsAtTheSameTimeKeepTheirOwnClasses() {
    IntStream.range(0, 6)
        .parallel()
        .forEach(
            i ->
                assertThat(compile(Map.of("Mine.java", reverse("Mine" + i, "vs"))).classes())
                    .containsOnlyKeys("edu/Mine" + i));
  }
}
