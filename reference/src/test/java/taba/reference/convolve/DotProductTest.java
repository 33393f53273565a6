package taba.reference.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.api.ConsList.nil;

import org.junit.jupiter.api.Test;
import taba.api.ConsList;
import taba.api.Pair;

/** The article's remark that swapping the folds turns the convolution into a dot product. */
class DotProductTest {
  private final ConsList<Integer> vs = ConsList.of(1, 2, 3);
  private final ConsList<String> ws = ConsList.of("a", "b", "c");
  private final ConsList<Pair<Integer, String>> zipped =
      ConsList.of(Pair.of(1, "a"), Pair.of(2, "b"), Pair.of(3, "c"));

  @Test
  void version1UnderFoldRightPairsLikePositionsLastFirst() {
    var k = vs.foldRight(Back1.<Integer, String>done(), Back1::pairing);
    assertThat(k.apply(ws, nil()))
        .contains(new taba.reference.reverse.ReverseDirect().reverse(zipped));
  }

  @Test
  void version2UnderFoldRightPairsLikePositions() {
    var k = ws.foldRight(Back2.<Integer, String>done(), Back2::pairing);
    assertThat(k.apply(vs)).contains(zipped);
  }
}
