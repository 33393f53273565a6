package taba.grader.engine.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.engine.compile.SampleSources.PALINDROME;
import static taba.grader.engine.compile.SampleSources.REVERSE;
import static taba.grader.engine.compile.SampleSources.compile;
import static taba.grader.engine.compile.SampleSources.reverse;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.model.SourceLocation;
import taba.grader.protocol.WorkerReply.CompileFailure;
import taba.grader.protocol.WorkerReply.Compiled;

@Tag("jdk")
class SourceCompilerTest {
  private static final String HELPER =
      "package edu;\nclass Helper {\n  static <T> T same(T t) { return t; }\n}\n";
  private static final String ABSTRACT_PALINDROME =
      "abstract class Other implements taba.exercises.Palindrome {}";

  private static CompileFailure only(Compiled compiled) {
    assertThat(compiled.failures()).hasSize(1);
    return compiled.failures().get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/edu/Mine.java", "Lab (1).java", "Mine-1.java", "é #?%.JAVA"})
  void compilesAPublicClassInAFileOfAnyName(String path) {
    Compiled compiled = compile(Map.of(path, reverse("Mine", "vs")));
    assertThat(compiled.failures()).isEmpty();
    assertThat(compiled.classes()).containsOnlyKeys("edu/Mine");
    assertThat(new String(compiled.classes().get("edu/Mine"), ISO_8859_1))
        .contains("LineNumberTable", "LocalVariableTable", "MethodParameters");
  }

  @ParameterizedTest
  @ValueSource(strings = {"vs +", "missing", "\"unclosed", "vs; } }", "42"})
  void aBrokenFileCostsOnlyItsOwnExercise(String answer) {
    Compiled compiled =
        compile(Map.of("Mine.java", reverse("Mine", answer), "Other.java", ABSTRACT_PALINDROME));
    assertThat(compiled.classes()).containsOnlyKeys("Other");
    CompileFailure failure = only(compiled);
    assertThat(failure.interfaces()).containsExactly(REVERSE);
    assertThat(failure.problem().places().get(0).file()).isEqualTo("edu/Mine.java");
  }

  /** Eclipse lets unreachable code capture a variable that changes, and javac does not. */
  @Test
  void whetherAFileCompilesDoesNotDependOnAnUnrelatedFile() {
    String capturesInDeadCode =
        reverse(
            "Mine",
            "vs; } static final boolean DEBUG = false; void log() { if (DEBUG) {"
                + " for (int i = 0; i < 2; i++) { Runnable p = () -> System.out.println(i); p.run(); } } return");
    String broken = "public class Pal implements taba.exercises.Palindrome { oops }";
    CompileFailure alone = only(compile(Map.of("Mine.java", capturesInDeadCode)));
    assertThat(alone.problem().message()).contains("effectively final");
    assertThat(compile(Map.of("Mine.java", capturesInDeadCode, "Pal.java", broken)).failures())
        .hasSize(2)
        .contains(alone);
  }

  @Test
  void theJdksInternalsAreOutOfSight() {
    String source = reverse("Mine", "jdk.internal.misc.Unsafe.class == null ? null : vs");
    assertThat(only(compile(Map.of("Mine.java", source))).problem().message())
        .contains("jdk.internal.misc");
  }

  @Test
  void anErrorGivesItsFileLineAndTextInEnglish() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.JAPAN);
    try {
      CompileFailure failure = only(compile(Map.of("src/Mine.java", reverse("Mine", "ws"))));
      assertThat(failure.problem().message())
          .startsWith("Mine.java:6 does not compile: cannot find symbol")
          .endsWith("\n    return ws;");
      assertThat(failure.problem().places())
          .containsExactly(new SourceLocation("edu/Mine.java", 6));
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"return t", "return u;"})
  void theUsersOfABrokenHelperGetItsError(String body) {
    Compiled compiled =
        compile(
            Map.of(
                "Helper.java",
                HELPER.replace("return t;", body),
                "Base.java",
                reverse("Base", "Helper.same(vs)"),
                "Mine.java",
                "package edu; class Mine extends Base {}",
                "Other.java",
                ABSTRACT_PALINDROME));
    assertThat(compiled.classes()).containsOnlyKeys("Other");
    assertThat(compiled.failures())
        .extracting(failure -> String.join(",", failure.interfaces()))
        .containsExactly(REVERSE, "", REVERSE);
    assertThat(compiled.failures())
        .allSatisfy(
            failure ->
                assertThat(failure.problem().places())
                    .containsExactly(new SourceLocation("edu/Helper.java", 3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"implement Reverse", "implements Revers", "implements Reverse,"})
  void aMistakeInTheHeaderStillNamesTheExercise(String clause) {
    String source = reverse("Mine", "vs").replace("implements Reverse", clause);
    assertThat(only(compile(Map.of("Mine.java", source))).interfaces()).containsExactly(REVERSE);
  }

  @Test
  void merelyUsingAnInterfaceIsNotImplementingIt() {
    String source = reverse("Mine", "(taba.exercises.Palindrome) vs");
    assertThat(only(compile(Map.of("Mine.java", source))).interfaces()).containsExactly(REVERSE);
  }

  @Test
  void aNearMissIsCompiledForTheFeedback() {
    String source = "class Mine { Object reverse(Object vs) { return vs; } }";
    assertThat(compile(Map.of("Mine.java", source)).classes()).containsOnlyKeys("Mine");
  }

  @Test
  void aClassFileIsGradedInPlaceOfItsSource() {
    Map<String, byte[]> classes = compile(Map.of("Mine.java", reverse("Mine", "vs"))).classes();
    Compiled compiled = compile(classes, Map.of("Mine.java", reverse("Mine", "broken")));
    assertThat(compiled.failures()).isEmpty();
    assertThat(compiled.classes()).isEqualTo(classes);
  }

  @Test
  void sourcesAndClassFilesOfAnyVersionCanUseEachOther() {
    String mine = reverse("Mine", "Helper.same(vs)");
    Map<String, byte[]> both = compile(Map.of("Mine.java", mine, "Helper.java", HELPER)).classes();
    byte[] newer = both.get("edu/Helper").clone();
    newer[7] = 99;
    assertThat(compile(Map.of("edu/Helper", newer), Map.of("Mine.java", mine)).classes())
        .containsEntry("edu/Helper", newer)
        .containsKey("edu/Mine");
    assertThat(
            compile(Map.of("edu/Mine", both.get("edu/Mine")), Map.of("Helper.java", HELPER))
                .classes())
        .containsOnlyKeys("edu/Helper", "edu/Mine");
  }

  @Test
  void copiesOfTheApiAndModuleDescriptorsAreIgnored() {
    Compiled compiled =
        compile(
            Map.of("taba/api/Pair", new byte[] {1}),
            Map.of(
                "module-info.java", "module lab { requires nothing; uses Reverse; }",
                "ConsList.java", "package taba.api; public class ConsList { broken }",
                "Mine.java", reverse("Mine", "vs.tail()"),
                "Palindrome.java",
                    """
                    package taba.exercises;
                    @SuppressWarnings({"a"}) public interface Palindrome { int changed(); }
                    abstract class Beside implements Palindrome {}
                    """));
    assertThat(compiled.failures()).isEmpty();
    assertThat(compiled.classes()).containsOnlyKeys("edu/Mine", "taba/exercises/Beside");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"taba.grader.model.SubmissionCode", "taba.spi.Exercise", "picocli.CommandLine"})
  void nothingOfTheGradersIsInSight(String type) {
    String source = reverse("Mine", type + ".class == null ? vs : vs");
    assertThat(only(compile(Map.of("Mine.java", source))).problem().message())
        .contains("does not exist", "Other libraries are not");
  }

  @Test
  void ofTwoFilesWithOneClassTheWellNamedOneCompiles() {
    Compiled compiled =
        compile(
            Map.of(
                "A.java",
                "package edu; abstract class Mine implements taba.exercises.Palindrome {}",
                "Mine.java",
                reverse("Mine", "vs")));
    assertThat(compiled.classes()).containsOnlyKeys("edu/Mine");
    assertThat(only(compiled).interfaces()).containsExactly(PALINDROME);
    assertThat(only(compiled).problem().message()).contains("A.java", "edu.Mine", "Mine.java");
  }

  @Test
  void aFileThatOverflowsTheCompilerCostsOnlyItself() {
    String deep = "(ConsList<T>) ".repeat(50_000) + "vs";
    Map<String, String> sources = new TreeMap<>();
    sources.put("A.java", ABSTRACT_PALINDROME);
    sources.put("Mine.java", reverse("Mine", deep));
    Compiled compiled = compile(sources);
    assertThat(compiled.classes()).containsOnlyKeys("Other");
    assertThat(only(compiled).problem().message()).contains("Mine.java", "too deeply nested");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(Object) vs instanceof Box(var inside) ? vs : vs",
        "switch ((Object) vs) { case String s -> vs; default -> vs; }"
      })
  void newerSyntaxCompilesOrNamesBothVersions(String answer) {
    Compiled compiled =
        compile(Map.of("Mine.java", reverse("Mine", answer) + "record Box(Object inside) {}"));
    int java = Runtime.version().feature();
    if (java >= 21) {
      assertThat(compiled.classes()).containsKey("edu/Mine");
    } else {
      assertThat(only(compiled).problem().message())
          .contains("needs Java 21", "runs on Java " + java, "JDK 21 or later");
    }
  }
}
