package taba.reference.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import taba.api.ConsList;
import taba.api.Pair;

/** The article's remark that swapping the folds turns the convolution into a dot product. */
class DotProductTest {
  private final ConsList<Integer> vs = ConsList.of(1, 2, 3);
  private final ConsList<String> ws = ConsList.of("a", "b", "c");

  @Test
  void version1UnderFoldRightPairsLikePositionsLastFirst() {
    BiFunction<ConsList<String>, ConsList<Pair<Integer, String>>, ConsList<Pair<Integer, String>>>
        whole =
            vs.foldRight(
                (ys, ps) -> ps,
                (v, k) -> (ys, ps) -> k.apply(ys.tail(), cons(Pair.of(v, ys.head()), ps)));
    assertThat(whole.apply(ws, nil()))
        .isEqualTo(ConsList.of(Pair.of(3, "c"), Pair.of(2, "b"), Pair.of(1, "a")));
  }

  @Test
  void version2UnderFoldRightPairsLikePositions() {
    Function<ConsList<Integer>, ConsList<Pair<Integer, String>>> whole =
        ws.foldRight(xs -> nil(), (w, k) -> xs -> cons(Pair.of(xs.head(), w), k.apply(xs.tail())));
    assertThat(whole.apply(vs))
        .isEqualTo(ConsList.of(Pair.of(1, "a"), Pair.of(2, "b"), Pair.of(3, "c")));
  }
}
