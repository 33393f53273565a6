package taba.grader.assignment.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import taba.grader.model.UsageException;

/**
 * Runs javac on one exercise file, against taba's own class path. This class must not be loaded on
 * a Java that has no compiler.
 */
final class ExerciseCompiler {
  private static final int MAX_ERRORS = 5;
  private static final int RUNNING = Runtime.version().feature();

  /** A file is compiled for the oldest of these that it fits, so that it also runs in a bundle. */
  private static final int[] RELEASES =
      IntStream.of(17, 21, 25, RUNNING).filter(release -> release <= RUNNING).distinct().toArray();

  /** The class files are by their paths in a JAR. */
  record CompiledExercise(ParsedExercise declaration, SortedMap<String, byte[]> classFiles) {}

  private ExerciseCompiler() {}

  static CompiledExercise compile(Path file, String text) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    String errors = "";
    for (int release : RELEASES) {
      List<String> options = new ArrayList<>(List.of("-proc:none", "-g", "-parameters"));
      if (release < RUNNING) {
        options.addAll(List.of("--release", Integer.toString(release)));
      }
      DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
      try (StandardJavaFileManager disk = javac.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
        disk.setLocation(StandardLocation.SOURCE_PATH, List.of());
        ClassFileCollector output = new ClassFileCollector(disk);
        List<JavaFileObject> units = List.of(new SourceText(file, text));
        JavacTask task =
            (JavacTask) javac.getTask(Writer.nullWriter(), output, found, options, null, units);
        task.setLocale(Locale.ROOT);
        CompilationUnitTree unit = task.parse().iterator().next();
        if (errors(file, found).isEmpty()) {
          task.analyze();
        }
        if (errors(file, found).isEmpty()) {
          // Generating code rewrites the trees, so they are read first.
          ParsedExercise declaration = new ParsedExercise(file, text, task, unit);
          task.generate();
          if (errors(file, found).isEmpty()) {
            return new CompiledExercise(declaration, output.classFiles);
          }
        }
        errors = errors(file, found);
      }
    }
    throw new UsageException(errors);
  }

  private static String errors(Path file, DiagnosticCollector<JavaFileObject> found) {
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .limit(MAX_ERRORS)
        .map(
            error ->
                "%s, line %d: It does not compile: %s"
                    .formatted(
                        file, Math.max(1, error.getLineNumber()), error.getMessage(Locale.ROOT)))
        .collect(joining("\n"));
  }

  private static final class SourceText extends SimpleJavaFileObject {
    private final String text;

    SourceText(Path file, String text) {
      super(file.toUri(), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** The interface may be in a file of any name. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private static final class ClassFileCollector
      extends ForwardingJavaFileManager<StandardJavaFileManager> {
    final SortedMap<String, byte[]> classFiles = new TreeMap<>();

    ClassFileCollector(StandardJavaFileManager disk) {
      super(disk);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classFiles.put(className.replace('.', '/') + ".class", toByteArray());
            }
          };
        }
      };
    }
  }
}
