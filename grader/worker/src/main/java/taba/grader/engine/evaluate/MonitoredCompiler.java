package taba.grader.engine.evaluate;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.compile.SourceCompiler;
import taba.grader.engine.feedback.Diagnosis;
import taba.grader.engine.feedback.LoadingMessages;
import taba.grader.model.SubmissionCode;
import taba.grader.protocol.WorkerReply.Compiled;
import taba.grader.support.JavaRelease;

/**
 * Compiles one submission under the controller's limits. ecj goes first, and javac takes over if it
 * finds an error or exceeds a limit.
 */
final class MonitoredCompiler {
  /** Several times what a course's sources take, in a worker that has just started. */
  private static final int ECJ_SECONDS = 5;

  /** However low the time limit, javac gets several times what a course's sources take. */
  private static final int MIN_JAVAC_SECONDS = 10;

  private final WorkerContext context;
  private final SubmissionCode code;
  private final WorkMonitor monitor;
  private @Nullable SourceCompiler compiler;
  private @Nullable Diagnosis overran;

  MonitoredCompiler(WorkerContext context, SubmissionCode code, WorkMonitor monitor) {
    this.context = context;
    this.code = code;
    this.monitor = monitor;
  }

  /** What an earlier worker compiled, or else what this one does. */
  Compiled compile() {
    Compiled earlier = monitor.compiledEarlier();
    if (earlier != null) {
      return earlier;
    } else if (code.sources().isEmpty()) {
      return JavaRelease.isOlderThanJdk() ? handOver(compiler().withJavac()) : asHandedIn();
    }
    Optional<Compiled> byEcj =
        monitor.start("compiling with ecj", ECJ_SECONDS) == null
            ? compiler().withEcj()
            : Optional.empty();
    return byEcj.map(this::handOver).orElseGet(this::compileWithJavac);
  }

  Compiled compileWithJavac() {
    int seconds = Math.max(MIN_JAVAC_SECONDS, 3 * context.limits().seconds());
    WorkMonitor.Overrun overrun = monitor.start("compiling", seconds);
    if (overrun == null) {
      return handOver(compiler().withJavac());
    }
    overran =
        LoadingMessages.compilerOverran(
            overrun == WorkMonitor.Overrun.MEMORY, context.limits(), seconds);
    return asHandedIn();
  }

  /** Present if javac exceeded a limit, so that no source was compiled. */
  Optional<Diagnosis> overran() {
    return Optional.ofNullable(overran);
  }

  /** Made only once a task has started, since reading the sources can exceed a limit too. */
  private SourceCompiler compiler() {
    if (compiler == null) {
      compiler = new SourceCompiler(code, context.visible());
    }
    return compiler;
  }

  private Compiled asHandedIn() {
    return new Compiled(code.classes(), List.of(), false);
  }

  private Compiled handOver(Compiled result) {
    monitor.compiled(result);
    return result;
  }
}
