package taba.grader.packaging.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.Charsets;
import org.apache.commons.text.StringEscapeUtils;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.model.Assignment;
import taba.grader.packaging.hosted.GraderFiles;
import taba.grader.packaging.hosted.InMemoryFiles;
import taba.grader.packaging.hosted.TextTemplates;
import taba.grader.support.Numbers;
import taba.spi.Exercise;

/** Generates the files of the Maven project that students start from. */
public final class StarterProject {
  static final TextTemplates TEMPLATES = new TextTemplates("starter");

  /** The grader's own folder. Intake skips it when a student submits the whole project. */
  static final String GRADER_FOLDER = "lib/taba";

  static final String API = "api.jar";

  private static final String GRADER = GRADER_FOLDER + "/" + GraderFiles.GRADER;
  private static final String ASSIGNMENT = GRADER_FOLDER + "/" + GraderFiles.ASSIGNMENT;
  private static final String MAIN = "src/main/java/solutions/";
  private static final String TEST = "src/test/java/solutions/";

  private StarterProject() {}

  /** Without a Java release in the assignment, the starter gets one that every grader accepts. */
  public static InMemoryFiles of(Assignment given) {
    Assignment assignment = given.withDefaultJavaRelease(Assignment.MIN_JAVA_RELEASE);
    String release = String.valueOf(assignment.javaRelease());
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    Charset charset = Charsets.toCharset(assignment.encoding(), UTF_8);
    InMemoryFiles project = new InMemoryFiles();

    List<Map<String, String>> rows = new ArrayList<>();
    for (Assignment.Task task : assignment.tasks()) {
      ExerciseSources sources = new ExerciseSources(catalog.get(task.id()), task);
      String stub = MAIN + sources.stubName() + ".java";
      project
          .add(stub, encoded(sources.stub(), charset))
          .add(TEST + sources.testName() + ".java", encoded(sources.test(), charset));

      rows.add(
          Map.of(
              "id", task.id(),
              "class", sources.stubName(),
              "stub", stub,
              "points", Numbers.plain(task.points())));
    }
    InMemoryFiles files =
        GraderFiles.of(
            assignment,
            ReferenceStripper::ofGrader,
            jar -> ReferenceStripper.ofExercises(jar, catalog));
    Map<String, String> paths = Map.of("grader", GRADER, "assignment", ASSIGNMENT);
    addCommand(project, "check", " src/main", release);
    addCommand(project, "trace", " src/main", release);
    addCommand(project, "list", "", release);
    addCommand(project, "show", "", release);
    return project
        .add(GRADER_FOLDER, files.add(API, api(catalog.exercises())))
        .add(
            "README.md",
            TEMPLATES.fill(
                "README.md",
                Map.of(
                    "title",
                    markdown(assignment.title()),
                    "release",
                    release,
                    "exercises",
                    rows,
                    "first",
                    assignment.tasks().get(0).id())))
        .add(
            "pom.xml",
            TEMPLATES.fill("pom.xml", Map.of("release", release, "encoding", charset.name())))
        .add(".gitignore", TEMPLATES.fill("gitignore"))
        .add(".gitattributes", TEMPLATES.fill("gitattributes"))
        .add(TEST + "Examples.java", encoded(TEMPLATES.fill("Examples.java"), charset))
        .add(TEST + "GraderTest.java", encoded(TEMPLATES.fill("GraderTest.java", paths), charset));
  }

  /** A character that the charset lacks is written as a Unicode escape. */
  private static byte[] encoded(String source, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    return source
        .codePoints()
        .mapToObj(Character::toString)
        .map(one -> encoder.canEncode(one) ? one : StringEscapeUtils.escapeJava(one))
        .collect(Collectors.joining())
        .getBytes(charset);
  }

  private static void addCommand(
      InMemoryFiles project, String command, String sources, String release) {
    String arguments = command + " --assignment " + ASSIGNMENT + sources;
    Map<String, String> values =
        Map.of("command", command, "grader", GRADER, "arguments", arguments, "release", release);
    project.add(command, TEMPLATES.fill("command.sh", values));
    project.add(command + ".cmd", TEMPLATES.fill("command.cmd", values).replace("\n", "\r\n"));
  }

  /**
   * The API and every exercise's interface, assigned or not, as the grader compiles against them.
   */
  private static byte[] api(List<Exercise<?>> exercises) {
    InMemoryFiles jar = new InMemoryFiles();
    TrustedClassFiles.visible(exercises).forEach((name, bytes) -> jar.add(name + ".class", bytes));
    return jar.zip();
  }

  private static String markdown(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("[\\\\`*_<>\\[\\]#&]", "\\\\$0");
  }
}
