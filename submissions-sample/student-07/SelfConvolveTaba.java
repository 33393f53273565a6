import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SelfConvolveTaba implements SelfConvolve {
  private record State<T>(ConsList<T> partners, ConsList<Pair<T, T>> pairs) {
    State<T> pairWith(T v) {
      return new State<>(partners.tail(), ConsList.cons(Pair.of(v, partners.head()), pairs));
    }
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    State<T> start = new State<>(vs, ConsList.nil());
    return vs.foldRight(start, (v, state) -> state.pairWith(v)).pairs();
  }
}
