package taba.grader.assignment;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Damages a good file in a few places, which gets further into a reader than noise does. */
public final class Typos {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\t",
          "\n",
          "\r",
          "\r\n",
          ",",
          ";",
          ":",
          ": ",
          "-",
          "- ",
          "\"",
          "'",
          "“",
          "#",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "<",
          ">",
          "|",
          "&a ",
          "*a",
          "!",
          "!!int ",
          "? ",
          "%",
          "\\",
          "\\U",
          "\\UFFFFFFFF",
          "\0",
          "\uFEFF",
          "\u00A0",
          "\u2028",
          "😀",
          "0",
          "1e99",
          ".",
          "99999999999999999999",
          "null",
          "---\n",
          "sep=",
          "=",
          "$1");

  private record Typo(int place, int removed, String inserted) {}

  private Typos() {}

  public static Arbitrary<String> in(String text) {
    return Combinators.combine(
            Arbitraries.randomValue(random -> random.nextInt(text.length())),
            Arbitraries.of(0, 0, 1, 1, 2, 5, 20, 200),
            Arbitraries.of(PIECES))
        .as(Typo::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(typos -> typed(text, typos));
  }

  private static String typed(String text, List<Typo> typos) {
    StringBuilder out = new StringBuilder(text);
    for (Typo typo : typos) {
      int place = Math.min(typo.place, out.length());
      out.replace(place, place + typo.removed, typo.inserted);
    }
    return out.toString();
  }
}
