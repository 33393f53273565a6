package taba.grader.engine.probe;

import java.io.Console;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * What student code calls in place of the JDK's methods that describe the machine: properties, the
 * environment, standard input, memory and the current thread. The answers are the same everywhere.
 * Each method has the original's name and takes its receiver first.
 */
@SuppressWarnings("unused") // The parameters are those of the originals.
public final class SystemSubstitutes {
  private static final long MEMORY_BYTES = 256L << 20;

  /** The properties that programs take to be set. No value is a number or "true". */
  private static final Map<String, String> PROPERTIES =
      Map.of(
          "file.encoding", "UTF-8",
          "file.separator", "/",
          "java.io.tmpdir", "/tmp",
          "java.version", "17.0.0",
          "line.separator", "\n",
          "os.name", "unknown",
          "path.separator", ":",
          "user.dir", "/",
          "user.home", "/",
          "user.name", "student");

  private SystemSubstitutes() {}

  public static @Nullable String getProperty(String name) {
    return PROPERTIES.get(name);
  }

  public static @Nullable String getProperty(String name, @Nullable String otherwise) {
    return PROPERTIES.getOrDefault(name, otherwise);
  }

  public static Properties getProperties() {
    Properties copy = new Properties();
    copy.putAll(PROPERTIES);
    return copy;
  }

  public static boolean getBoolean(String name) {
    return false;
  }

  public static @Nullable Integer getInteger(String name) {
    return null;
  }

  public static Integer getInteger(String name, int otherwise) {
    return otherwise;
  }

  public static @Nullable Integer getInteger(String name, @Nullable Integer otherwise) {
    return otherwise;
  }

  public static @Nullable Long getLong(String name) {
    return null;
  }

  public static Long getLong(String name, long otherwise) {
    return otherwise;
  }

  public static @Nullable Long getLong(String name, @Nullable Long otherwise) {
    return otherwise;
  }

  public static Map<String, String> getenv() {
    return Collections.emptyMap();
  }

  public static @Nullable String getenv(String name) {
    return null;
  }

  public static @Nullable Console console() {
    return null;
  }

  /** System.in, which may be wrapped and closed. Reading it stops the run. */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // No byte is ever read.
  public static InputStream in() {
    return new InputStream() {
      @Override
      public int read() {
        Probe.forbidden("a read from System.in");
        return -1;
      }
    };
  }

  public static void gc() {}

  public static void gc(Runtime runtime) {}

  public static long maxMemory(Runtime runtime) {
    return MEMORY_BYTES;
  }

  public static long totalMemory(Runtime runtime) {
    return MEMORY_BYTES;
  }

  public static long freeMemory(Runtime runtime) {
    return MEMORY_BYTES / 2;
  }

  public static int availableProcessors(Runtime runtime) {
    return 1;
  }

  /** A thread that is never started, and that prints alike in every run. */
  public static Thread currentThread() {
    return MainThread.INSTANCE;
  }

  public static long getId(Thread thread) {
    return 1;
  }

  public static long threadId(Thread thread) {
    return 1;
  }

  /** The caller's frames as if a main method had called the solution, without the grader's. */
  public static StackTraceElement[] getStackTrace(Thread thread) {
    List<StackTraceElement> frames = new ArrayList<>();
    frames.add(new StackTraceElement("java.lang.Thread", "getStackTrace", null, -1));
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      String type = frame.getClassName();
      if (type.startsWith("jdk.internal.reflect.") || type.startsWith("java.lang.reflect.")) {
        break;
      } else if (!type.startsWith("taba.grader.")) {
        frames.add(frame);
      }
    }
    frames.add(new StackTraceElement("taba.grader.Main", "main", null, -1));
    return frames.toArray(StackTraceElement[]::new);
  }

  public static void dumpStack() {
    new Exception("Stack trace").printStackTrace();
  }

  private static final class MainThread extends Thread {
    static final Thread INSTANCE = new MainThread();

    MainThread() {
      super("main");
    }

    @Override
    public String toString() {
      return "Thread[main,5,main]";
    }
  }
}
