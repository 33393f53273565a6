package taba.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static taba.grader.intake.Zips.files;
import static taba.grader.intake.Zips.zip;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import taba.grader.engine.compile.SampleSources;
import taba.grader.model.Submission;
import taba.grader.protocol.WorkerReply.Compiled;

/** However it is packed, a solution must come out as the class files of its clean JAR. */
class PackagingTest {
  private static final String SOURCE =
      SampleSources.reverse("Mine", "\"é€\".isEmpty() ? null : vs");
  private static final byte[] CLASS = classOf("Mine", SOURCE);
  private static final byte[] STALE = classOf("Mine", SampleSources.reverse("Mine", "null"));
  private static final byte[] ORPHAN = classOf("Old", SampleSources.reverse("Old", "null"));
  private static final byte[] HELPER =
      classOf("Gone", "package edu; class Gone { taba.exercises.Reverse r; }");
  private static final byte[] JAR = zip(files("META-INF/MANIFEST.MF", "", "edu/Mine.class", CLASS));
  private static final byte[] OLD_JAR = zip(files("edu/Mine.class", STALE));
  private static final byte[] API =
      zip(files("taba/api/Pair.class", SampleSources.visible().get("taba/api/Pair")));
  private static final String TEST =
      "package edu; import org.junit.Test; class MineTest { taba.exercises.Reverse r = new Mine(); }";

  /** Each of these would show, as a note or as a class, if it were unpacked. */
  private static final Map<String, byte[]> GRADER =
      files(
          "taba/grader/cli/Main.class", "junk",
          "taba/spi/Exercise.class", "junk",
          "taba/reference/Old.class", ORPHAN,
          "net/bytebuddy/jar/asm/Type.class", "junk",
          "org/junit/Test.class", "junk");

  @TempDir Path temp;

  private static byte[] classOf(String name, String source) {
    return SampleSources.compile(Map.of(name + ".java", source)).classes().get("edu/" + name);
  }

  private static Map<String, byte[]> withGrader(Object... more) {
    Map<String, byte[]> all = new LinkedHashMap<>(GRADER);
    all.putAll(files(more));
    return all;
  }

  private Submission read(String name, byte[] bytes) {
    return SubmissionReader.single(Zips.write(temp.resolve(name), bytes)).read();
  }

  private Submission read(Map<String, byte[]> files) {
    return read("lab.zip", zip(files));
  }

  private static void assertClean(Submission submission) {
    assertThat(submission.unreadable()).isNull();
    Compiled compiled = SampleSources.compile(submission.code());
    assertThat(compiled.failures()).isEmpty();
    assertThat(compiled.classes()).containsOnlyKeys("edu/Mine").containsEntry("edu/Mine", CLASS);
  }

  static Stream<Arguments> packagings() {
    return Stream.of(
        arguments("a JAR in a zip", files("Lab (1).JAR", JAR)),
        arguments("wrappers", files("a/b/lab.jar.zip", zip(files("c/lab.jar", JAR)))),
        arguments(
            "litter",
            files(
                "lab.jar",
                JAR,
                "__MACOSX/._lab.jar",
                "x",
                "._Mine.class",
                "x",
                ".history/Mine_1.java",
                "x")),
        arguments("a misplaced class", files("wrong/Name.class", CLASS)),
        arguments("a loose source", files("Mine.java", SOURCE, "report.pdf", "%PDF-1.7")),
        arguments("a JAR of sources", files("lab.jar", zip(files("edu/Mine.java", SOURCE)))),
        arguments(
            "a stale class beside its source", files("Mine.java", SOURCE, "Mine.class", STALE)),
        arguments("a fat JAR", files("repo/lab.jar", zip(withGrader("edu/Mine.class", CLASS)))),
        arguments("an unpacked fat JAR", withGrader("edu/Mine.class", CLASS)),
        arguments(
            "a multi-release JAR",
            files(
                "lab.jar",
                zip(files("edu/Mine.class", CLASS, "META-INF/versions/21/edu/Mine.class", STALE)))),
        arguments(
            "the starter",
            files(
                "lab/pom.xml",
                "<project/>",
                "lab/grader/taba.jar",
                zip(withGrader("unknown/Library.class", "junk")),
                "lab/grader/api.jar",
                API,
                "lab/lib/taba/assignment/own.jar",
                zip(files("edu/Old.class", ORPHAN)),
                "lab/taba.jar",
                zip(GRADER),
                "lab/.mvn/wrapper/maven-wrapper.jar",
                "x",
                "lab/src/main/java/edu/Mine.java",
                SOURCE,
                "lab/src/test/java/edu/MineTest.java",
                TEST,
                "lab/target/classes/edu/Mine.class",
                STALE,
                "lab/target/test-classes/edu/Gone.class",
                HELPER,
                "lab/target/lab.jar",
                zip(
                    files(
                        "edu/Mine.class",
                        STALE,
                        "edu/Mine.java",
                        SampleSources.reverse("Mine", "null"))))),
        arguments(
            "Gradle",
            files(
                "gradle/wrapper/gradle-wrapper.jar",
                    zip(files("org/gradle/wrapper/Install.class", "junk")),
                "app/src/main/java/edu/Mine.java", SOURCE,
                "app/build/classes/java/main/edu/Gone.class", HELPER,
                "app/build/libs/app.jar", OLD_JAR)),
        arguments(
            "Eclipse",
            files(
                "src/edu/Mine.java",
                SOURCE,
                "src/edu/MineTest.java",
                TEST,
                "bin/edu/Mine.class",
                STALE,
                "bin/edu/Gone.class",
                HELPER)),
        arguments(
            "IntelliJ",
            files("src/edu/Mine.java", SOURCE, "out/production/lab/edu/Mine.class", STALE)),
        arguments(
            "a build without its sources",
            files("target/classes/edu/Mine.class", CLASS, "target/lab.jar", JAR)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("packagings")
  void packedOrAsAFolder(String kind, Map<String, byte[]> files) {
    for (Submission submission :
        List.of(
            read(files),
            SubmissionReader.single(Zips.unpacked(temp.resolve("out"), files)).read())) {
      assertClean(submission);
      assertThat(submission.notes()).as(kind).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Lab.JAR, Lab",
    "lab.jar.zip, lab",
    "Lab (1).jar, Lab (1)",
    "lab, lab",
    "a.b.jar.txt, a.b"
  })
  void aJarOfAnyName(String file, String name) {
    Submission submission = read(file, JAR);
    assertClean(submission);
    assertThat(submission.name()).isEqualTo(name);
  }

  @Test
  void aJarThatCarriesItsSourcesIsGradedAsBuilt() {
    Submission submission =
        read("lab.jar", zip(files("edu/Mine.class", CLASS, "src/Mine.java", SOURCE)));
    assertThat(submission.code().classes()).containsOnlyKeys("edu/Mine");
    assertThat(submission.code().sources()).containsOnlyKeys("src/Mine.java");
  }

  @Test
  void eclipsesStandInForABrokenClassGivesWayToTheSource() {
    byte[] standIn =
        classOf(
            "Mine",
            SampleSources.reverse(
                "Mine", "\"Unresolved compilation problem\".isEmpty() ? vs : null"));
    assertClean(read("lab.jar", zip(files("edu/Mine.class", standIn, "edu/Mine.java", SOURCE))));
  }

  @Test
  void sourcesBeatAnOldJarButTheRestOfItCounts() {
    byte[] jar = zip(files("edu/Mine.class", STALE, "edu/Old.class", ORPHAN));
    Submission submission = read(files("lab.jar", jar, "src/edu/Mine.java", SOURCE));
    assertThat(submission.code().classes()).containsOnlyKeys("edu/Old");
    assertThat(submission.notes())
        .singleElement()
        .asString()
        .contains("lab.jar", "The sources were graded");
  }

  @Test
  void aSolutionLeftOverFromAnEarlierBuildIsPointedOut() {
    Submission submission = read(files("src/edu/Mine.java", SOURCE, "bin/edu/Old.class", ORPHAN));
    assertClean(submission);
    assertThat(submission.notes()).singleElement().asString().contains("edu.Old", "not graded");
  }

  @ParameterizedTest
  @CsvSource({"target/lab.jar, true", "build/libs/lab-sources.jar, false", "out/a/lab.zip, true"})
  void norDoesItsSourceInThatBuildStandInForIt(String built, boolean withClass) {
    Map<String, byte[]> old = files("edu/Old.java", SampleSources.reverse("Old", "vs"));
    if (withClass) {
      old.put("edu/Old.class", ORPHAN);
    }
    Submission submission = read(files("src/edu/Mine.java", SOURCE, built, zip(old)));
    assertClean(submission);
    assertThat(submission.notes()).singleElement().asString().contains("edu.Old", "not graded");
  }

  @ParameterizedTest
  @CsvSource({"Old.java~", "'#Old.java#'", "Old.java.~2~", "Old.java.orig", "Old.BAK", "Old.~ava"})
  void anEditorsBackupCountsOnlyAlone(String backup) {
    Submission beside =
        SubmissionReader.single(
                Zips.unpacked(
                    temp.resolve("src"),
                    files("Mine.java", SOURCE, backup, SampleSources.reverse("Old", "vs"))))
            .read();
    assertClean(beside);
    assertThat(beside.notes()).singleElement().asString().contains(backup, "not graded");
    Submission alone = read(files(backup, SOURCE));
    assertThat(alone.code().sources()).containsValue(SOURCE);
    assertThat(alone.notes()).singleElement().asString().contains("backup", "was graded");
  }

  @Test
  void aLeftOverSolutionToAnInstructorsOwnExerciseIsPointedOut() {
    Map<String, byte[]> built =
        compileBesideAnExercise("interface Own {} class Old implements Own {}");
    Submission submission =
        read(files("src/edu/Mine.java", SOURCE, "bin/edu/Old.class", built.get("edu/Old")));
    assertClean(submission);
    assertThat(submission.notes()).singleElement().asString().contains("edu.Old", "not graded");
  }

  @Test
  void aLeftOverHelperIsNotPointedOut() {
    Map<String, byte[]> built =
        compileBesideAnExercise("interface Own {} class Old implements Own, Cloneable {}");
    Submission submission =
        read(
            files(
                "src/edu/Mine.java",
                SOURCE,
                "bin/edu/Old.class",
                built.get("edu/Old"),
                "bin/edu/Own.class",
                built.get("edu/Own")));
    assertClean(submission);
    assertThat(submission.notes()).isEmpty();
  }

  /** Only a source that mentions an exercise is compiled. */
  private static Map<String, byte[]> compileBesideAnExercise(String types) {
    return SampleSources.compile(Map.of("Mine.java", SOURCE + types)).classes();
  }

  @Test
  void aBuildStandsInForASourceThatCannotBeCompiledHere() {
    String annotated =
        SOURCE.replace("import taba.api", "import org.jetbrains.annotations.*;import taba.api");
    Submission submission =
        read(files("src/edu/Mine.java", annotated, "out/edu/Mine.class", CLASS));
    assertClean(submission);
    assertThat(submission.notes()).singleElement().asString().contains("needs a library");

    String newer = SOURCE + "class P { boolean f(Object o) { return o instanceof Box(var x); } }";
    Submission built = read(files("src/edu/Mine.java", newer, "out/edu/Mine.class", CLASS));
    assertThat(built.code().classes().containsKey("edu/Mine"))
        .isEqualTo(Runtime.version().feature() < 21);
  }

  @Test
  void ofSeveralJarsTheLastDownloadedCounts() {
    Submission submission =
        read(files("Lab.jar", OLD_JAR, "Lab (2).jar", JAR, "Lab (1).jar", OLD_JAR));
    assertClean(submission);
    assertThat(submission.notes()).hasSize(2).allMatch(note -> note.contains("(2).jar was graded"));
  }

  @Test
  void ofSeveralSourcesTheLastDownloadedCounts() {
    Submission submission =
        read(
            files(
                "Mine.java", SOURCE + "//", "Mine-1.java", SOURCE, "Backup.java", SOURCE + "///"));
    assertThat(submission.code().sources()).isEqualTo(Map.of("Mine-1.java", SOURCE));
    assertThat(submission.notes()).hasSize(2).allMatch(note -> note.contains("ignored"));
  }

  @ParameterizedTest
  @CsvSource({
    "''",
    "taba/api/",
    "taba/exercises/",
    "taba/reference/",
    "picocli/",
    "org/apache/commons/"
  })
  void aSolutionMayBeInAnyPackage(String folder) {
    String declaration =
        folder.isEmpty() ? "" : "package " + folder.replace('/', '.').replaceFirst(".$", ";");
    byte[] bytes =
        SampleSources.compile(Map.of("Mine.java", SOURCE.replace("package edu;", declaration)))
            .classes()
            .get(folder + "Mine");
    assertThat(read("lab.jar", zip(files(folder + "Mine.class", bytes))).code().classes())
        .containsOnlyKeys(folder + "Mine");
  }

  @Test
  void aClassOfAnyVersionPassesThrough() {
    byte[] future = CLASS.clone();
    future[6] = 1;
    assertThat(read("Mine.class", future).code().classes()).containsEntry("edu/Mine", future);
  }

  @Test
  void aDamagedFileBesideGoodOnesIsANote() {
    Submission submission =
        read(files("edu/Mine.class", CLASS, "edu/Bad.class", "x", "old.jar", ""));
    assertClean(submission);
    assertThat(submission.notes())
        .containsExactly(
            "lab.zip/edu/Bad.class is a damaged class file.", "lab.zip/old.jar is empty.");
  }
}
