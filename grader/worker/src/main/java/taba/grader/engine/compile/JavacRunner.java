package taba.grader.engine.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicReference;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import taba.grader.model.GraderFault;
import taba.grader.support.JavaRelease;

/** Runs the JDK's compiler once. This class must not be loaded on a Java that has no compiler. */
final class JavacRunner implements DiagnosticListener<JavaFileObject>, TaskListener {
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g", "-parameters", "-Xlint:none", "-nowarn", "-Xmaxerrs", "1000");

  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** All that one run leaves to the next. Each has a new javac context, with its own symbols. */
  private static final AtomicReference<@Nullable StandardJavaFileManager> IDLE =
      new AtomicReference<>();

  /** The classes count only if there are no errors. */
  record JavacResult(SortedMap<String, byte[]> classes, List<CompileError> errors) {}

  private final List<CompileError> errors = new ArrayList<>();

  /** The file that javac is working on. Errors without a position are attributed to it. */
  private PendingSource current;

  private boolean crashed;

  private JavacRunner(PendingSource first) {
    current = first;
  }

  static JavacResult run(List<PendingSource> sources, SortedMap<String, byte[]> classPath) {
    JavacRunner run = new JavacRunner(sources.get(0));
    try {
      StandardJavaFileManager jdk = IDLE.getAndSet(null);
      if (jdk == null) {
        jdk = COMPILER.getStandardFileManager(null, Locale.ROOT, UTF_8);
        // Left unset, it would be the grader's own class path.
        jdk.setLocation(StandardLocation.CLASS_PATH, List.of());
      }
      InMemoryFileManager files = new InMemoryFileManager(jdk, classPath);
      List<InMemorySource> units = sources.stream().map(InMemorySource::new).toList();
      if (!run.call(files, units) && run.errors.isEmpty()) {
        String message = "the compiler crashed. The file may be too large or too deeply nested";
        run.errors.add(new CompileError(run.current, "", 0, -1, message));
      }
      // A crash may have left the file manager half updated.
      if (run.crashed || !IDLE.compareAndSet(null, jdk)) {
        jdk.close();
      }
      return new JavacResult(files.written(), run.errors);
    } catch (IOException e) {
      throw new GraderFault("The compiler cannot be set up: " + e, e);
    }
  }

  private boolean call(InMemoryFileManager files, List<InMemorySource> units) {
    JavacTask task =
        (JavacTask) COMPILER.getTask(Writer.nullWriter(), files, this, options(), null, units);
    // The root locale gives javac's English; asking for English falls back on the machine's.
    task.setLocale(Locale.ROOT);
    task.addTaskListener(this);
    try {
      return task.call();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError crash) {
      crashed = true;
      return false;
    }
  }

  /** The JDK's own release is not named, which would only make javac slower. */
  private static List<String> options() {
    List<String> options = new ArrayList<>(OPTIONS);
    if (JavaRelease.isOlderThanJdk()) {
      options.addAll(List.of("--release", Integer.toString(JavaRelease.current())));
    }
    return options;
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getSourceFile() instanceof InMemorySource file) {
      current = file.source();
    }
  }

  @Override
  public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      String message = String.join("\n", diagnostic.getMessage(Locale.ROOT).lines().toList());
      String code = String.valueOf(diagnostic.getCode());
      errors.add(
          diagnostic.getSource() instanceof InMemorySource file
              ? new CompileError(
                  file.source(),
                  code,
                  (int) Math.max(0, diagnostic.getLineNumber()),
                  diagnostic.getPosition(),
                  message)
              : new CompileError(current, code, 0, -1, message));
    }
  }
}
