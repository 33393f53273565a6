package taba.reference.convolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.NonSolution;
import taba.spi.Rule;

/**
 * {@link Cnv1Fo} after lightweight fission, or {@link Cnv1CbLfi} defunctionalized: plainly a
 * reversal and then a zip.
 */
@NonSolution(
    section = "§4",
    breaks = {Rule.CALLS, Rule.INTERMEDIATE})
public final class Cnv1FoLfi implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return FirstOrder.back1(reverse(vs, nil()), ws, nil());
  }

  private static <A> ConsList<A> reverse(ConsList<A> vs, ConsList<A> sv) {
    return vs.isEmpty() ? sv : reverse(vs.tail(), cons(vs.head(), sv));
  }
}
