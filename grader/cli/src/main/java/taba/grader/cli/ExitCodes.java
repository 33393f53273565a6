package taba.grader.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.report.terminal.SafeConsole;
import taba.grader.support.StorageException;

/** The exit codes, and the message that is printed for each kind of failure. */
final class ExitCodes {
  static final int OK = 0;
  static final int NOT_ACCEPTED = 1;
  static final int USAGE = 2;
  static final int FAULT = 3;

  private ExitCodes() {}

  static int after(Throwable failure) {
    if (failure instanceof CancellationException) {
      // The JVM is already on its way out, with the code of the signal that stopped it.
      return FAULT;
    }
    SafeConsole err = SafeConsole.err();
    if (failure instanceof UsageException || failure instanceof StorageException) {
      err.println("taba: " + StarterScripts.reworded(String.valueOf(failure.getMessage())));
      return failure instanceof UsageException ? USAGE : FAULT;
    }
    err.println("taba: The grader failed. This is not a fault of the submission.");
    if (failure instanceof GraderFault && failure.getCause() == null) {
      err.println(String.valueOf(failure.getMessage()));
    } else {
      PrintWriter writer = err.writer();
      failure.printStackTrace(writer);
      writer.flush();
    }
    return FAULT;
  }

  static int afterMisuse(ParameterException failure) {
    PrintWriter err = SafeConsole.err().writer();
    err.println("taba: " + failure.getMessage());
    if (failure.getCause() instanceof InvalidPathException) {
      err.println(
          File.separatorChar == '/'
              ? "A name with accents needs a UTF-8 locale, such as LC_ALL=C.UTF-8."
              : "Windows cannot pass Java a letter outside the system's code page. Rename the file, or"
                  + " go to its folder and give a relative path.");
    }
    UnmatchedArgumentException.printSuggestions(failure, err);
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    err.println(
        StarterScripts.reworded("`" + command + " --help` shows the usage, with examples."));
    return USAGE;
  }
}
