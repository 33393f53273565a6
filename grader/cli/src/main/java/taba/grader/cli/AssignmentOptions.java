package taba.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taba.grader.assignment.AssignmentFile;
import taba.grader.assignment.StyleWarnings;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.source.ExerciseFiles;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Task;
import taba.grader.model.CoursePolicy;
import taba.grader.model.UsageException;
import taba.grader.report.terminal.SafeConsole;
import taba.grader.support.JavaRelease;

/** The options that say what is asked, shared by the commands as a picocli mixin. */
final class AssignmentOptions {
  @Option(
      names = "--assignment",
      paramLabel = "FILE",
      description = "The assignment, in YAML or JSON. Default: every exercise, 10 points each.")
  private @Nullable Path file;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random inputs, in place of the assignment's.")
  private @Nullable Long seed;

  @Option(
      names = "--exercise",
      paramLabel = "ID",
      split = ",",
      description = "Only this exercise. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--exercises-jar",
      paramLabel = "JAR",
      description = "A JAR with exercises of your own. May be repeated.")
  private List<Path> jars = new ArrayList<>();

  @Option(
      names = "--exercise-file",
      paramLabel = "FILE",
      description =
          "An exercise of your own in one .java file, or a folder of them. May be repeated.")
  private List<Path> exerciseFiles = new ArrayList<>();

  private @Nullable Assignment lastRead;

  /** The assignment, for a command that grades: this JVM is held to its Java release. */
  Assignment assignment() {
    return assignment(List.of());
  }

  /** The same, as if these exercises had been named with --exercise too. */
  Assignment assignment(List<String> more) {
    Assignment assignment = read(more);
    JavaRelease.use(assignment.javaRelease());
    return assignment;
  }

  /**
   * The same, but if nothing else chooses among the exercises, only those of the exercise files.
   */
  Assignment assignmentOfExerciseFiles() {
    if (exerciseFiles.isEmpty() || file != null || !only.isEmpty()) {
      return assignment();
    }
    List<String> own = new ArrayList<>(ExerciseCatalog.load(exerciseJars()).ids());
    own.removeAll(ExerciseCatalog.load(List.of()).ids());
    return assignment(own);
  }

  /** The assignment as it was last read, before any of its exercises were chosen. */
  Assignment whole() {
    return Objects.requireNonNull(lastRead);
  }

  /**
   * The command line, in backticks, that does something else with the same assignment.
   *
   * @param words such as "show reverse"
   */
  String commandLine(String words) {
    StringBuilder line = new StringBuilder("`taba " + words);
    if (!StarterScripts.areInUse()) {
      Stream.ofNullable(file).forEach(path -> line.append(option("--assignment", path)));
      exerciseFiles.forEach(path -> line.append(option("--exercise-file", path)));
      jars.forEach(path -> line.append(option("--exercises-jar", path)));
    }
    return StarterScripts.reworded(line + "`");
  }

  /** An option and its path as they are typed, after a space. */
  static String option(String name, Path path) {
    return " " + name + " " + (path.toString().contains(" ") ? "\"" + path + "\"" : path);
  }

  /** The file's due date and late rule. */
  CoursePolicy policy() {
    return file == null ? CoursePolicy.NONE : AssignmentFile.readPolicy(file);
  }

  /** The exercise files and their folders, from the options and from the assignment's file. */
  List<Path> exerciseFiles() {
    return Stream.concat(
            exerciseFiles.stream().map(StarterScripts::typed),
            file == null ? Stream.of() : AssignmentFile.readExerciseFiles(file).stream())
        .toList();
  }

  /** The ids given with --exercise. */
  List<String> named() {
    return only;
  }

  /** The file's assignment or the default one, as the options change it. Any JDK can read it. */
  Assignment read() {
    return read(List.of());
  }

  private Assignment read(List<String> more) {
    List<String> ids = new ArrayList<>(only);
    ids.addAll(more);
    List<Path> absolute = exerciseJars();
    Assignment whole =
        file == null
            ? Assignment.of(ExerciseCatalog.load(absolute).ids(), absolute)
            : AssignmentFile.read(file, absolute);
    Assignment seeded = seed == null ? whole : whole.withSeed(seed);
    lastRead = seeded;
    Assignment asked = ids.isEmpty() ? seeded : narrowed(seeded, ids);
    for (String warning : StyleWarnings.of(asked)) {
      SafeConsole.err().println("taba: Warning: " + file + ": " + warning);
    }
    return asked;
  }

  private List<Path> exerciseJars() {
    return Stream.concat(
            jars.stream().map(jar -> StarterScripts.typed(jar).toAbsolutePath().normalize()),
            exerciseFiles.stream()
                .flatMap(path -> ExerciseFiles.jars(StarterScripts.typed(path)).stream()))
        .distinct()
        .toList();
  }

  /** These of the assignment's exercises, in its order; a usage error if it lacks one. */
  static Assignment narrowed(Assignment assignment, List<String> ids) {
    List<String> assigned = assignment.ids();
    for (String id : ids) {
      if (!assigned.contains(id)) {
        String known = ExerciseCatalog.load(assignment.exerciseJars()).get(id).id();
        throw new UsageException(
            "The assignment does not include %s. It has %s."
                .formatted(known, String.join(", ", assigned)));
      }
    }
    List<Task> tasks = assignment.tasks().stream().filter(t -> ids.contains(t.id())).toList();
    return assignment.withTasks(tasks);
  }
}
