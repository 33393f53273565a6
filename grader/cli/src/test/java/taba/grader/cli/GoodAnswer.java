package taba.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A submission that solves first-and-last, and nothing else. */
final class GoodAnswer {
  private GoodAnswer() {}

  /** Makes the folder, and gives the source file in it. */
  static Path writeInto(Path folder) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder).resolve("Ends.java"),
        """
        import java.util.Optional;
        import taba.api.*;

        class Ends implements taba.exercises.FirstAndLast {
          public <V> Optional<Pair<V, V>> firstAndLast(ConsList<V> vs) {
            return vs.isEmpty() ? Optional.empty() : Optional.of(new Pair<>(vs.head(), last(vs)));
          }

          <V> V last(ConsList<V> vs) {
            return vs.tail().isEmpty() ? vs.head() : last(vs.tail());
          }
        }
        """);
  }
}
