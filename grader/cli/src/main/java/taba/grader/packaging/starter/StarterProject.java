package taba.grader.packaging.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.io.Charsets;
import org.apache.commons.text.StringEscapeUtils;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import taba.derive.DerivedExercise;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.assignment.statement.LearningPath;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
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
  private static final String MAIN = "src/main/java/";
  private static final String TEST = "src/test/java/";

  private StarterProject() {}

  /** A worker is started only to record the results of exercise files. */
  public static InMemoryFiles of(Assignment given, Function<Assignment, WorkerClient> workers) {
    Assignment assignment = forStudents(given);
    String release = String.valueOf(assignment.javaRelease());
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    Charset charset = Charsets.toCharset(assignment.encoding(), UTF_8);
    InMemoryFiles project = new InMemoryFiles();

    Set<String> packages = new HashSet<>();
    List<Map<String, String>> rows = new ArrayList<>();
    for (Assignment.Task task : assignment.tasks()) {
      ExerciseSources sources = new ExerciseSources(catalog.get(task.id()), task);
      String folder = folder(sources.packageName());
      packages.add(sources.packageName());
      String stub = MAIN + folder + sources.stubName() + ".java";
      project
          .add(stub, encoded(sources.stub(), charset))
          .add(TEST + folder + sources.testName() + ".java", encoded(sources.test(), charset));

      rows.add(
          Map.of(
              "id", task.id(),
              "class", sources.stubName(),
              "stub", stub,
              "points", Numbers.plain(task.points())));
    }
    for (String name : packages) {
      String examples = TEMPLATES.fill("Examples.java", Map.of("package", name));
      project.add(TEST + folder(name) + "Examples.java", encoded(examples, charset));
    }
    Map<Path, InMemoryFiles> recorded = RecordedExercises.of(assignment, catalog, workers);
    InMemoryFiles files =
        GraderFiles.of(
            assignment,
            ReferenceStripper::ofGrader,
            jar ->
                recorded.containsKey(jar)
                    ? recorded.get(jar).zip()
                    : ReferenceStripper.ofExercises(jar, catalog));
    Map<String, String> paths = Map.of("grader", GRADER, "assignment", ASSIGNMENT);
    addCommand(project, "check", " src/main", release);
    addCommand(project, "trace", " src/main", release);
    addCommand(project, "list", "", release);
    addCommand(project, "show", "", release);
    addCommand(project, "hint", " --submission src/main", release);
    String first = new LearningPath(assignment).exercises().get(0).id();
    project.add("PRIMER.md", TEMPLATES.fill("PRIMER.md", Map.of("first", first)));
    return project
        .add(GRADER_FOLDER, files.add(API, api(catalog.exercises(), recorded.values())))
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
                    first)))
        .add(
            "pom.xml",
            TEMPLATES.fill("pom.xml", Map.of("release", release, "encoding", charset.name())))
        .add(".gitignore", TEMPLATES.fill("gitignore"))
        .add(".gitattributes", TEMPLATES.fill("gitattributes"))
        .add(
            TEST + folder(ExerciseSources.USUAL_PACKAGE) + "GraderTest.java",
            encoded(TEMPLATES.fill("GraderTest.java", paths), charset));
  }

  /**
   * The assignment without the exercise files that it does not assign. If it names no Java release,
   * it gets the oldest in which they can be solved.
   */
  private static Assignment forStudents(Assignment given) {
    ExerciseCatalog catalog = ExerciseCatalog.load(given.exerciseJars());
    List<Path> jars = new ArrayList<>(given.exerciseJars());
    int release = Assignment.MIN_JAVA_RELEASE;
    for (Path jar : given.exerciseJars()) {
      Exercise<?> file = catalog.exerciseFileOf(jar);
      if (file != null && !given.ids().contains(file.id())) {
        jars.remove(jar);
      } else if (file != null) {
        release = Math.max(release, TrustedClassFiles.release(file));
        if (release > Objects.requireNonNullElse(given.javaRelease(), release)) {
          throw new UsageException(
              "The exercise %s needs Java %d, and the assignment is for Java %d. Change its file, or raise javaRelease."
                  .formatted(file.id(), release, given.javaRelease()));
        }
      }
    }
    return given.withExerciseJars(List.copyOf(jars)).withDefaultJavaRelease(release);
  }

  private static String folder(String packageName) {
    return packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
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
  private static byte[] api(List<Exercise<?>> exercises, Collection<InMemoryFiles> recorded) {
    InMemoryFiles jar = new InMemoryFiles();
    TrustedClassFiles.visible(
            exercises.stream().filter(one -> !(one instanceof DerivedExercise<?>)).toList())
        .forEach((name, bytes) -> jar.add(name + ".class", bytes));
    for (InMemoryFiles entries : recorded) {
      entries
          .files()
          .forEach(
              (name, bytes) -> {
                if (name.endsWith(".class")) {
                  jar.add(name, withoutClassAnnotations(bytes));
                }
              });
    }
    return jar.zip();
  }

  /** The compiler would warn that it cannot find the rules that {@code @Allow} names. */
  private static byte[] withoutClassAnnotations(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    type.visibleAnnotations = null;
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static String markdown(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("[\\\\`*_<>\\[\\]#&]", "\\\\$0");
  }
}
