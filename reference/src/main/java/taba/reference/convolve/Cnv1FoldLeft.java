package taba.reference.convolve;

import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The walk of {@link Cnv1CbLfi} is a fold-left. With fold-right in its place, the continuation
 * would meet the elements in the other order and pair the lists as a dot product does.
 */
@Solution(section = "§4", style = Style.FOLD, calls = "m")
public final class Cnv1FoldLeft implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return vs.foldLeft(Back1.<A, B>done(), (k, v) -> Back1.pairing(v, k)).apply(ws, nil());
  }
}
