package taba.grader.engine.probe;

import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** A student's logger. It prints, and is in no registry where the next student could find it. */
final class PrintingLogger extends Logger {
  private static final SimpleFormatter FORMATTER = new SimpleFormatter();

  private PrintingLogger(String name) {
    super(name, null);
  }

  /** Declared as a Logger, so that verifying a caller loads nothing of java.logging. */
  static Logger named(String name) {
    return new PrintingLogger(name);
  }

  @Override
  public void log(LogRecord entry) {
    System.err.println(entry.getLevel() + ": " + FORMATTER.formatMessage(entry));
  }
}
