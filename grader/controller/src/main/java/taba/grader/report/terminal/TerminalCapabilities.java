package taba.grader.report.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The encoding of standard output or error, and whether it is a terminal that shows colour. */
record TerminalCapabilities(Charset charset, boolean terminal, boolean colour) {
  static final TerminalCapabilities OUT = of(charset("stdout"), isTerminal(1), System.getenv());
  static final TerminalCapabilities ERR = of(charset("stderr"), isTerminal(2), System.getenv());

  static TerminalCapabilities of(
      Charset charset, boolean terminal, Map<String, String> environment) {
    // The old Windows console sets neither variable, and would print the colour codes.
    boolean capable =
        !environment.getOrDefault("TERM", "dumb").equals("dumb")
            || environment.containsKey("WT_SESSION");
    boolean declined = !environment.getOrDefault("NO_COLOR", "").isEmpty();
    return new TerminalCapabilities(charset, terminal, terminal && capable && !declined);
  }

  private static Charset charset(String stream) {
    for (String property : List.of(stream, "sun." + stream, "native")) {
      String name = System.getProperty(property + ".encoding");
      if (name != null) {
        try {
          return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
          return US_ASCII;
        }
      }
    }
    return US_ASCII;
  }

  /** Linux can tell for each stream; Java itself only for input and output together. */
  private static boolean isTerminal(int descriptor) {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasInteractiveConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Null is the only sign that Java 17 gives.
  private static boolean hasInteractiveConsole() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
