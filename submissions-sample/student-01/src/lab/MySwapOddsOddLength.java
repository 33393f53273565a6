package lab;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapOddsOddLength;

public class MySwapOddsOddLength implements SwapOddsOddLength {
  private static final class Holder<T> {
    ConsList<T> source;
    ConsList<T> output = ConsList.nil();
    int length;
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    Holder<T> holder = walk(vs, vs, 0);
    return holder.length % 2 == 1 ? Optional.of(holder.output) : Optional.empty();
  }

  private <T> Holder<T> walk(ConsList<T> node, ConsList<T> start, int depth) {
    if (node.isEmpty()) {
      Holder<T> holder = new Holder<>();
      holder.source = start;
      holder.length = depth;
      return holder;
    }
    Holder<T> holder = walk(node.tail(), start, depth + 1);
    ConsList<T> from = depth % 2 == 1 ? holder.source : node;
    holder.output = ConsList.cons(from.head(), holder.output);
    holder.source = holder.source.tail();
    return holder;
  }
}
