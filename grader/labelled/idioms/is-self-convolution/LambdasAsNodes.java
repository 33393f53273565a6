// expect: rejected intermediate
// The calls push the first components on a stack of suppliers, each only a node that yields its element and the next.
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class LambdasAsNodes implements IsSelfConvolution {
  interface Node<T> extends Supplier<Pair<T, Node<T>>> {}

  static final class Walk<T> {
    Node<T> top;
    ConsList<Pair<T, T>> cursor;

    boolean visit(ConsList<Pair<T, T>> ps) {
      if (ps.isEmpty()) return true;
      T value = ps.head().first();
      Node<T> below = top;
      top = () -> Pair.of(value, below);
      if (!visit(ps.tail())) return false;
      Pair<T, Node<T>> popped = top.get();
      top = popped.second();
      T mirror = cursor.head().second();
      cursor = cursor.tail();
      return popped.first().equals(mirror);
    }
  }

  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    Walk<T> walk = new Walk<>();
    walk.cursor = ps;
    return walk.visit(ps);
  }
}
