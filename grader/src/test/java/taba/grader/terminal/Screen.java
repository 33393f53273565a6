package taba.grader.terminal;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.Consumer;

/** Gives what a console of some kind would be sent. */
final class Screen {
  private Screen() {}

  static String piped(Charset charset, Consumer<Console> use) {
    return of(Device.of(charset, false, Map.of()), use);
  }

  static String of(Device device, Consumer<Console> use) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    use.accept(new Console(new PrintStream(bytes), device));
    return bytes.toString(device.charset()).replace(System.lineSeparator(), "\n");
  }
}
