package taba.grader;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The javac of a JDK that knows Java 21: the running one, or one installed beside it. */
final class NewerJdk {
  private NewerJdk() {}

  static void compile(List<String> sources, Path out) throws IOException {
    try {
      Launch.of(
              out,
              javac(),
              "-J-XX:TieredStopAtLevel=1",
              "--release=21",
              Fixtures.arguments(sources, out))
          .exits(0);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static Path javac() throws IOException {
    Path running = Path.of(System.getProperty("java.home"));
    try (Stream<Path> beside = Files.list(running.getParent())) {
      for (Path home : Stream.concat(Stream.of(running), beside.sorted()).toList()) {
        Path release = home.resolve("release");
        if (Files.isRegularFile(release)
            && Files.exists(home.resolve("bin/javac"))
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[1-9]|[3-9][0-9]).*")) {
          return home.resolve("bin/javac");
        }
      }
    }
    return abort("There is no JDK 21 or later beside the running one");
  }
}
