package taba.grader.engine.probe;

import java.text.MessageFormat;
import java.time.Instant;
import java.util.ResourceBundle;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.jspecify.annotations.Nullable;

/**
 * What student code calls in place of the JDK's ways to get a logger. These loggers print, and are
 * in no registry where the next submission could find them.
 */
public final class LoggerSubstitutes {
  private LoggerSubstitutes() {}

  /** The root logger, whose name is empty, has one handler, as programs expect of it. */
  public static Logger getLogger(String name) {
    Logger logger = new PrintingLogger(name);
    if (name.isEmpty()) {
      logger.setUseParentHandlers(false);
      logger.addHandler(new ConsoleHandler());
    }
    return logger;
  }

  public static Logger getGlobal() {
    return new PrintingLogger(Logger.GLOBAL_LOGGER_NAME);
  }

  public static Logger getAnonymousLogger() {
    return new PrintingLogger("");
  }

  public static @Nullable Logger getParent(Logger logger) {
    return logger.getName().isEmpty() ? null : getLogger("");
  }

  private static final class PrintingLogger extends Logger {
    private static final SimpleFormatter FORMATTER = new SimpleFormatter();

    PrintingLogger(String name) {
      super(name, null);
    }

    @Override
    public void log(LogRecord entry) {
      entry.setInstant(Instant.ofEpochMilli(JdkSubstitutes.currentTimeMillis()));
      for (Handler handler : getHandlers()) {
        handler.publish(entry);
      }
      if (getUseParentHandlers()) {
        System.err.println(entry.getLevel() + ": " + FORMATTER.formatMessage(entry));
      }
    }
  }

  /** The same for System.getLogger. It prints from the level INFO up. */
  public record ForSystem(String getName) implements System.Logger {
    public static System.Logger getLogger(String name) {
      return new ForSystem(name);
    }

    @Override
    public boolean isLoggable(Level level) {
      return level != Level.OFF && level.getSeverity() >= Level.INFO.getSeverity();
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
      log(level, bundle, message, new Object[0]);
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String text, Object @Nullable ... values) {
      if (isLoggable(level)) {
        boolean plain = values == null || values.length == 0;
        System.err.println(level + ": " + (plain ? text : MessageFormat.format(text, values)));
      }
    }
  }
}
