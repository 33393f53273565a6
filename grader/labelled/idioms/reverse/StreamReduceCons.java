// expect: rejected accumulator
// Stream.reduce conses the result on the way there.
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.Reverse;

public class StreamReduceCons implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return Stream.iterate(vs, xs -> !xs.isEmpty(), ConsList::tail)
        .reduce(ConsList.nil(), (result, cell) -> ConsList.cons(cell.head(), result));
  }
}
