package taba.grader.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taba.grader.Fixtures;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.spi.Exercise;

/**
 * Rewrites the copy-and-index answers in grader/labelled/naive. Their helper's copy moves to
 * another store, and its loops are written out as nested helpers, so that neither shows as what it
 * is.
 */
final class CopyRewriter {
  private static final Path NAIVE = Path.of("../labelled/naive/ballast");

  private CopyRewriter() {}

  /** The sources, by path, of the answers to these exercises and their helpers in one package. */
  static Map<String, String> sources(
      String inPackage, Store store, Random random, Iterable<Exercise<?>> exercises)
      throws IOException {
    Map<String, String> sources = new TreeMap<>();
    String helper = Files.readString(NAIVE.resolve("Vec.java"));
    helper = replace(helper, "items = new ArrayList<>\\(\\)", "items = new Moved<>()");
    helper = replace(helper, "void copied\\(\\) .*", "void copied() {}");
    helper = replace(helper, "static void times.*", writtenOutLoop(random));
    // Several cells a trip leave room in the budget for what follows.
    helper =
        replace(
            helper,
            "for \\(; more.test\\(at\\);",
            "while (more.test(at)) for (int j = %d; j-- > 0 && more.test(at);"
                .formatted(3 + random.nextInt(5)));
    sources.put("Vec.java", helper + store.list());
    for (Exercise<?> exercise : exercises) {
      String file = "Naive" + exercise.type().getSimpleName() + ".java";
      var editor =
          new SourceEditor(Files.readString(NAIVE.resolve(file)), ExerciseCatalog.method(exercise));
      editor.wrap("Moved.lists = 0;", "");
      sources.put(file, editor.result());
    }
    String header = "package " + inPackage + "; " + Fixtures.IMPORTS;
    return sources.entrySet().stream()
        .collect(
            Collectors.toMap(
                file -> inPackage + "/" + file.getKey(), file -> header + file.getValue()));
  }

  private static String replace(String source, String pattern, String with) {
    assertThat(source).containsPattern(pattern);
    return source.replaceFirst(pattern, with);
  }

  /** Helpers that each call the next smaller one a few times, and a loop only beyond 256 trips. */
  private static String writtenOutLoop(Random random) {
    String helpers = "static void t1(int i, int n, IntConsumer f) { if (i < n) f.accept(i); }";
    int trips = 1;
    while (trips < 256) {
      int inner = trips;
      trips *= 2 + random.nextInt(11);
      helpers +=
          IntStream.range(0, trips / inner)
              .mapToObj(k -> "t%d(i + %d, n, f);".formatted(inner, k * inner))
              .collect(
                  Collectors.joining(
                      " ",
                      "static void t" + trips + "(int i, int n, IntConsumer f) { if (i < n) {",
                      "} }"));
    }
    return helpers
        + "static void times(int n, IntConsumer f) { for (int i = 0; i < n; i += %d) t%d(i, n, f); }"
            .formatted(trips, trips);
  }
}
