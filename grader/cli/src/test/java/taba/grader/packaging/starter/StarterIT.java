package taba.grader.packaging.starter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.commons.io.file.PathUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Launch;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.packaging.hosted.Archives;
import taba.grader.packaging.hosted.Course;
import taba.spi.Exercise;

/** A student's way from nothing to a JAR, with the built-in exercises and an instructor's own. */
class StarterIT {
  private static final Path SAMPLES = Path.of("../../submissions-sample");
  private static final Pattern MARK =
      Pattern.compile("taba/reference/|Ltaba/spi/(Non)?Solution;|@(Non)?Solution\\(");
  private static final String OWN = "--exercises-jar=course.jar";

  @TempDir static Path course;
  private static Path starter;
  private static ExerciseCatalog catalog;

  @BeforeAll
  static void init() throws Exception {
    Course.build(course);
    Launch.taba(course, "init", "starter", OWN).exits(0);
    starter = course.resolve("starter");
    catalog = ExerciseCatalog.load(List.of(course.resolve("course.jar")));
  }

  @Test
  void oneSolutionIsAcceptedAndTheRestAreMissing() throws Exception {
    Path project = copy("my project");
    solve(project, "MySelfConvolve", "student-01/src/lab/MySelfConvolve.java");

    mvnPackage(project).exits(0);

    Map<String, String> expected = new HashMap<>();
    catalog
        .ids()
        .forEach(id -> expected.put(id, id.equals("self-convolve") ? "accepted" : "missing"));
    Launch instructors = Launch.taba(course, "check", jar(project).toString(), OWN, "--json");
    assertThat(instructors.exits(0).verdicts()).hasSize(27).isEqualTo(expected);
    assertThat(Archives.entries(Files.readAllBytes(jar(project))))
        .containsKeys("solutions/MySelfConvolve.class", "solutions/MySelfConvolve.java");
    int examples = catalog.get("self-convolve").examples().size();
    assertThat(
            tests(project, "MySelfConvolveTest")
                .select("testcase:not(:has(failure, error, skipped))"))
        .hasSize(examples);
    for (Exercise<?> exercise : catalog.exercises()) {
      if (!exercise.id().equals("self-convolve")) {
        assertThat(
                tests(project, "My" + exercise.type().getSimpleName() + "Test").select("skipped"))
            .hasSameSizeAs(exercise.examples());
      }
    }
    assertThat(tests(project, "GraderTest").select("testcase")).hasSize(27);
    assertThat(tests(project, "GraderTest").select("skipped")).hasSize(26);
    assertThat(tests(project, "GraderTest").select("failure, error")).isEmpty();
  }

  @Test
  void failingWorkStillGivesAJarAndTheInstructorsVerdicts() throws Exception {
    Launch.needs("sh");
    Path project = copy("failing");
    for (Path source : Archives.files(SAMPLES.resolve("student-01"))) {
      solve(project, PathUtils.getBaseName(source), SAMPLES.relativize(source).toString());
    }
    solve(project, "MyIndexFromRight", "student-03/IndexFromRightImpl.java");
    solve(project, "MyEtaLevels", "student-04/hw6/EtaLevelsSolution.java");
    Files.copy(
        course.resolve("submissions/student-01.java"),
        project.resolve("src/main/java/Matches.java"));

    mvnPackage(project).exits(0);

    Map<String, String> students =
        Launch.of(course, project.resolve("check").toString(), "--json").exits(1).verdicts();
    assertThat(students)
        .containsEntry("index-from-right", "rejected")
        .containsEntry("eta-levels", "wrong")
        .containsEntry("mirror-matches", "accepted")
        .isEqualTo(
            Launch.taba(course, "check", jar(project).toString(), OWN, "--json")
                .outcome()
                .verdicts());
    assertThat(tests(project, "GraderTest").select("failure").eachAttr("message"))
        .satisfiesExactly(
            first -> assertThat(first).contains("eta-levels: wrong", "Expected: "),
            second -> assertThat(second).contains("index-from-right: rejected", "traversals: "));
    // Every generated example passes on a right answer, and fails on a wrong one.
    for (Exercise<?> exercise : catalog.exercises()) {
      Document report = tests(project, "My" + exercise.type().getSimpleName() + "Test");
      assertThat(report.select("failure, error").isEmpty())
          .as(exercise.id())
          .isEqualTo(!exercise.id().equals("eta-levels"));
    }
    assertThat(Launch.of(project, "./trace", "self-convolve", "[7, 8]").exits(0).out())
        .contains("[(7, 8), (8, 7)]");
  }

  @Test
  void stillCompilesAfterExercisesAndTheirJarAreDropped() throws Exception {
    Path project = copy("smaller");
    Files.writeString(course.resolve("smaller.yaml"), "exercises: [reverse]");
    Launch.taba(course, "init", project.toString(), "--assignment=smaller.yaml").exits(0);

    List<String> javac =
        new ArrayList<>(
            List.of("-d", course.resolve("smaller-classes").toString(), "-encoding", "UTF-8"));
    javac.addAll(List.of("-cp", project.resolve("lib/taba/api.jar").toString()));
    List<Path> stubs = Archives.files(project.resolve("src/main/java"));
    stubs.forEach(stub -> javac.add(stub.toString()));
    assertThat(stubs).hasSameSizeAs(catalog.ids());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, javac.toArray(String[]::new)))
        .isZero();
  }

  @Test
  void holdsNoReferenceSolution() throws IOException {
    Set<String> secrets = new TreeSet<>();
    for (Exercise<?> exercise : catalog.exercises()) {
      assertThat(catalog.references(exercise)).isNotEmpty();
      for (Class<?> reference : catalog.references(exercise)) {
        secrets.addAll(TrustedClassFiles.of(reference, exercise).classes().keySet());
      }
    }
    List<Path> originals = List.of(Launch.JAR, course.resolve("course.jar"));

    assertThat(leaks(originals, secrets)).hasSizeGreaterThan(secrets.size());
    assertThat(leaks(Archives.files(starter), secrets)).isEmpty();
  }

  @Test
  void everySourceIsAStub() throws Exception {
    Launch check = Launch.taba(course, "check", "starter/src/main", OWN, "--json");
    assertThat(check.exits(1).verdicts().values()).hasSize(27).containsOnly("missing");
  }

  @Test
  void theWholeProjectHandedInEarnsNothingByItsGrader() throws Exception {
    Archives.jar(course.resolve("project.zip"), starter);
    Launch check = Launch.taba(course, "check", "project.zip", OWN, "--json");
    assertThat(check.exits(1).verdicts().values()).hasSize(27).containsOnly("missing");
  }

  /** Files, at any depth of archives, that are a reference's class or source or carry its mark. */
  private static List<String> leaks(List<Path> files, Set<String> secrets) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : files) {
      unpack(file.toString(), Files.readAllBytes(file), texts);
    }
    return texts.keySet().stream()
        .filter(
            name ->
                name.endsWith("services/taba.spi.ReferenceProvider")
                    || secrets.contains(name.replaceAll(".*!|\\.\\w+$", ""))
                    || (!name.contains("!taba/grader/") && MARK.matcher(texts.get(name)).find()))
        .toList();
  }

  private static void unpack(String name, byte[] content, Map<String, String> texts)
      throws IOException {
    String text = new String(content, ISO_8859_1);
    if (!text.startsWith("PK\3\4")) {
      texts.put(name, text);
      return;
    }
    for (Map.Entry<String, byte[]> entry : Archives.entries(content).entrySet()) {
      unpack(name + "!" + entry.getKey(), entry.getValue(), texts);
    }
  }

  private static Path copy(String name) throws IOException {
    Path project = course.resolve(name);
    PathUtils.copyDirectory(starter, project);
    return project;
  }

  private static void solve(Path project, String stub, String sample) throws IOException {
    Path source = SAMPLES.resolve(sample);
    String body =
        Files.readString(source)
            .replaceFirst("package .*;", "")
            .replace(PathUtils.getBaseName(source), stub);
    Files.writeString(
        project.resolve("src/main/java/solutions/" + stub + ".java"), "package solutions;" + body);
  }

  static Launch mvnPackage(Path project) throws Exception {
    String script = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    String mvn = Path.of(System.getProperty("maven.home"), "bin", script).toString();
    return Launch.of(
        project,
        mvn,
        "-B",
        "-Dmaven.repo.local=" + System.getProperty("localRepository"),
        "package");
  }

  private static Path jar(Path project) {
    return project.resolve("target/submission.jar");
  }

  private static Document tests(Path project, String name) throws IOException {
    Path report = project.resolve("target/surefire-reports/TEST-solutions." + name + ".xml");
    return Jsoup.parse(Files.readString(report), Parser.xmlParser());
  }
}
