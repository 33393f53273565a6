package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.packaging.hosted.Archives;

/** A check on a JDK of 21 or later, under an assignment for Java 17. */
class JavaReleaseIT {
  private static final String SOLUTIONS =
      """
      import java.util.*;
      import taba.api.*;

      class Patterns implements taba.exercises.Reverse {
        record Back<T>(ConsList<T> unread, ConsList<T> done) {}

        public <T> ConsList<T> reverse(ConsList<T> vs) {
          return visit(vs, vs).done();
        }

        <T> Back<T> visit(ConsList<T> rest, ConsList<T> whole) {
          return switch (rest) {
            case ConsList.Nil<T> nil -> new Back<>(whole, ConsList.nil());
            case ConsList.Cons<T> cell -> {
              Back<T> b = visit(cell.tail(), whole);
              yield new Back<>(b.unread().tail(), ConsList.cons(b.unread().head(), b.done()));
            }
          };
        }

        long neverReached(long n, SequencedCollection<Long> ns) {
          return n + new StringBuilder(ns.getFirst().toString()).repeat("x", 2).length();
        }
      }
      """;
  private static final String LIBRARY =
      """
      import java.util.*;
      import taba.api.*;

      class Library implements taba.exercises.FirstAndLast {
        public <V> Optional<Pair<V, V>> firstAndLast(ConsList<V> vs) {
          return vs.isEmpty() ? Optional.empty() : Optional.of(new Pair<>(vs.head(), last(vs)));
        }

        <V> V last(ConsList<V> vs) {
          return vs.tail().isEmpty() ? List.of(vs.head()).getLast() : last(vs.tail());
        }
      }
      """;

  @TempDir Path dir;
  private List<String> sources;

  @BeforeEach
  void write() throws Exception {
    Path src = Files.createDirectory(dir.resolve("src"));
    Files.writeString(src.resolve("Patterns.java"), SOLUTIONS);
    Files.writeString(src.resolve("Library.java"), LIBRARY);
    sources = Archives.files(src).stream().map(Path::toString).toList();
  }

  @Test
  void sourcesAreCompiledForTheRelease() throws Exception {
    assertThat(check("src", 21).findValuesAsText("verdict"))
        .containsExactly("accepted", "accepted");
    JsonNode exercises = check("src", 17);
    assertThat(exercises.findValuesAsText("verdict")).containsExactly("invalid", "invalid");
    assertThat(exercises.get(0).get("message").asText())
        .contains("needs Java 21", "the assignment is for Java 17")
        .doesNotContain("JDK 21");
    assertThat(exercises.get(1).get("message").asText()).contains("getLast", "Write it in Java 17");
  }

  @Test
  void laterClassFilesFailOnlyOnReachingWhatTheReleaseLacks() throws Exception {
    NewerJdk.compile(sources, Files.createDirectory(dir.resolve("classes")));
    JsonNode exercises = check("classes", 17);
    assertThat(exercises.findValuesAsText("verdict")).containsExactly("accepted", "invalid");
    assertThat(exercises.get(1).get("message").asText())
        .startsWith("It needs 'java.lang.Object java.util.List.getLast()' (Library.java:10)");
  }

  private JsonNode check(String submission, int release) throws Exception {
    Files.writeString(
        dir.resolve("lab.yaml"), "exercises: [reverse, first-and-last]\njavaRelease: " + release);
    String java = newerJava().toString();
    return Launch.of(
            dir,
            java,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Launch.JAR,
            "check",
            submission,
            "--assignment=lab.yaml",
            "--json")
        .outcome()
        .json()
        .get("exercises");
  }

  private static Path newerJava() throws IOException {
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : homes.filter(h -> Files.exists(h.resolve("bin/javac"))).toList()) {
        Path release = home.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[1-9]|[3-9]\\d).*")) {
          return home.resolve("bin/java");
        }
      }
    }
    return abort("There is no JDK 21 or later beside the running one");
  }
}
