package taba.grader.report.terminal;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.Consumer;

/** Gives what a console of some kind would be sent. */
final class Screen {
  private Screen() {}

  static String piped(Charset charset, Consumer<SafeConsole> use) {
    return of(TerminalCapabilities.of(charset, false, Map.of()), use);
  }

  static String of(TerminalCapabilities device, Consumer<SafeConsole> use) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    use.accept(new SafeConsole(new PrintStream(bytes), device));
    return bytes.toString(device.charset()).replace(System.lineSeparator(), "\n");
  }
}
