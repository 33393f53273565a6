package taba.grader.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads the text files that are packed with the grader's classes. */
public final class Resources {
  private Resources() {}

  /** The file at this path from the class's package, with \n line ends however Git wrote it. */
  public static Optional<String> text(Class<?> beside, String path) {
    try (InputStream in = beside.getResourceAsStream(path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
