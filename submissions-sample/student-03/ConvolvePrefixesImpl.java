import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class ConvolvePrefixesImpl implements ConvolvePrefixes {
  private record Partial<A, B>(ConsList<B> unused, ConsList<Pair<A, B>> pairs) {}

  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    int count = Math.min(length(vs), length(ws));
    return convolve(count, vs, ws).pairs();
  }

  private static int length(ConsList<?> list) {
    return list.isEmpty() ? 0 : 1 + length(list.tail());
  }

  private static <A, B> Partial<A, B> convolve(int count, ConsList<A> vs, ConsList<B> ws) {
    if (count == 0) {
      return new Partial<>(ws, ConsList.nil());
    }
    Partial<A, B> partial = convolve(count - 1, vs.tail(), ws);
    Pair<A, B> pair = Pair.of(vs.head(), partial.unused().head());
    return new Partial<>(partial.unused().tail(), ConsList.cons(pair, partial.pairs()));
  }
}
