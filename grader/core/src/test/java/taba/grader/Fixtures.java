package taba.grader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import taba.api.ConsList;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.intake.Zips;
import taba.grader.model.SubmissionCode;

/** Student programs for tests: labelled sources under grader/labelled, compiled as JARs are. */
public final class Fixtures {
  /** The package of every compiled case. A class of students replaces it with their own names. */
  public static final String PACKAGE = "student00000";

  /** All on one line, so that line numbers stay as they are. */
  public static final String IMPORTS =
      "import java.util.*; import java.util.function.*; import java.util.stream.*;"
          + " import taba.api.*; import taba.exercises.*; ";

  /** The folders of labelled programs that are written in Java 17. */
  public static final List<String> LABELLED = List.of("corpus", "idioms", "hard-cases");

  private static final Path PROGRAMS = Path.of("../labelled");

  /** With -Dexercise=ID, only that exercise's programs are read. */
  private static final String ONLY_EXERCISE = System.getProperty("exercise", "");

  /** The ways in which students' class files come to be. */
  public enum Compiler {
    JAVAC,
    JAVAC_WITHOUT_DEBUG_INFORMATION,
    ECLIPSE
  }

  /**
   * A labelled program: line 1 of its source gives the verdict and the rules that are due.
   *
   * @param code its classes, without the source
   */
  public record Case(
      String exercise, String name, String verdict, List<String> rules, SubmissionCode code) {
    @Override
    public String toString() {
      return exercise + "/" + name;
    }
  }

  private Fixtures() {}

  /** Every FOLDER/EXERCISE/Name.java, each compiled into a package of its own. */
  public static List<Case> cases(String folder, Compiler compiler) {
    return cases(folder, (sources, out) -> run(compiler, sources, out));
  }

  /** Compiles sources into a folder. */
  public interface Build {
    void run(List<String> sources, Path out) throws IOException;
  }

  /** Changes the source that was read from a file, before it is compiled. */
  public interface Edit {
    String apply(Path file, String source) throws IOException;
  }

  public static List<Case> cases(String folder, Build build) {
    return cases(List.of(folder), verdict -> true, (file, source) -> source, build);
  }

  /** The programs in these folders that are due one of these verdicts, each edited. */
  public static List<Case> cases(
      List<String> folders, Predicate<String> verdicts, Edit edit, Build build) {
    try {
      List<Path> paths = new ArrayList<>();
      for (String folder : folders) {
        try (Stream<Path> files = Files.walk(PROGRAMS.resolve(folder))) {
          for (Path file :
              files.filter(path -> path.toString().endsWith(".java")).sorted().toList()) {
            if (verdicts.test(label(file).get(0))) {
              paths.add(file);
            }
          }
        }
      }
      assertThat(paths).as("the programs in %s", folders).isNotEmpty();
      if (!ONLY_EXERCISE.isEmpty()) {
        assertThat(ExerciseCatalog.load(List.of()).ids()).contains(ONLY_EXERCISE);
        paths.removeIf(path -> !path.getParent().endsWith(ONLY_EXERCISE));
        if (paths.isEmpty()) {
          return List.of();
        }
      }
      SortedMap<String, String> sources = new TreeMap<>();
      for (int i = 0; i < paths.size(); i++) {
        // The package goes on the label's line, so that line numbers stay as they are.
        String text = Files.readString(paths.get(i)).replaceAll("(?m)^package .*;$", "");
        String path = PACKAGE + "/c" + i + "/" + paths.get(i).getFileName();
        sources.put(path, "package " + PACKAGE + ".c" + i + "; " + edit.apply(paths.get(i), text));
      }
      SortedMap<String, byte[]> classes = compile(sources, build);
      List<Case> cases = new ArrayList<>();
      for (int i = 0; i < paths.size(); i++) {
        String prefix = PACKAGE + "/c" + i + "/";
        cases.add(labelled(paths.get(i), classes.subMap(prefix, prefix + Character.MAX_VALUE)));
      }
      return cases;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The verdict on line 1, and then any rules. */
  public static List<String> label(Path source) throws IOException {
    String line = Files.readAllLines(source).get(0);
    return List.of(line.substring(line.indexOf(':') + 1).strip().split(" "));
  }

  private static Case labelled(Path source, SortedMap<String, byte[]> classes) throws IOException {
    List<String> label = label(source);
    return new Case(
        source.getParent().getFileName().toString(),
        source.getFileName().toString().replace(".java", ""),
        label.get(0),
        label.subList(1, label.size()),
        new SubmissionCode(new TreeMap<>(classes), new TreeMap<>()));
  }

  /** The classes of one source file, in which the API and the exercises need no import. */
  public static SubmissionCode code(String className, String source) {
    return new SubmissionCode(
        compile(Map.of(className + ".java", IMPORTS + source)), new TreeMap<>());
  }

  public static SortedMap<String, byte[]> compile(Map<String, String> sources) {
    return compile(sources, Compiler.JAVAC);
  }

  public static SortedMap<String, byte[]> compile(Map<String, String> sources, Compiler compiler) {
    return compile(sources, (files, out) -> run(compiler, files, out));
  }

  private static SortedMap<String, byte[]> compile(Map<String, String> sources, Build build) {
    try {
      Path scratch = Files.createTempDirectory("taba-fixtures");
      try {
        List<String> files = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
          Path file = scratch.resolve("src").resolve(source.getKey());
          Files.createDirectories(file.getParent());
          files.add(Files.writeString(file, source.getValue()).toString());
        }
        Path out = Files.createDirectory(scratch.resolve("classes"));
        build.run(files, out);
        return classesUnder(out);
      } finally {
        PathUtils.deleteDirectory(scratch);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SortedMap<String, byte[]> classesUnder(Path out) throws IOException {
    SortedMap<String, byte[]> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = out.relativize(file).toString().replace('\\', '/');
        classes.put(name.substring(0, name.length() - ".class".length()), Files.readAllBytes(file));
      }
    }
    return classes;
  }

  /** The options that every compiler is given, and then the sources. */
  public static List<String> arguments(List<String> sources, Path out) {
    String api = ConsList.class.getProtectionDomain().getCodeSource().getLocation().toString();
    String classPath = Path.of(java.net.URI.create(api)).toString();
    List<String> arguments =
        new ArrayList<>(List.of("-nowarn", "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", classPath, "-d", out.toString()));
    arguments.addAll(sources);
    return arguments;
  }

  public static void run(Compiler compiler, List<String> sources, Path out) {
    List<String> arguments = arguments(sources, out);
    arguments.add(0, compiler == Compiler.JAVAC_WITHOUT_DEBUG_INFORMATION ? "-g:none" : "-g");
    arguments.addAll(
        0,
        compiler == Compiler.ECLIPSE
            ? List.of("-17", "-preserveAllLocals")
            : List.of("--release", "17"));
    String[] all = arguments.toArray(String[]::new);
    StringWriter said = new StringWriter();
    PrintWriter log = new PrintWriter(said, true);
    boolean compiled =
        compiler == Compiler.ECLIPSE
            ? BatchCompiler.compile(all, log, log, null)
            : ToolProvider.findFirst("javac").orElseThrow().run(log, log, all) == 0;
    if (!compiled) {
      throw new AssertionError("A fixture does not compile:\n" + said);
    }
  }

  /** Writes a student's JAR. The name is as long as {@link #PACKAGE}, which it replaces. */
  public static void writeJar(Path folder, String student, List<Case> cases) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Case answer : cases) {
      for (Map.Entry<String, byte[]> entry : answer.code().classes().entrySet()) {
        String bytes = new String(entry.getValue(), ISO_8859_1).replace(PACKAGE, student);
        files.put(entry.getKey().replace(PACKAGE, student) + ".class", bytes.getBytes(ISO_8859_1));
      }
    }
    Zips.write(folder.resolve(student + ".jar"), Zips.zip(files));
  }
}
