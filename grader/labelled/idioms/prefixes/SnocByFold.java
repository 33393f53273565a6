// expect: rejected calls
// Extends the previous prefix with foldRight at each call, quadratically many calls.
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class SnocByFold implements Prefixes {
  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return walk(vs, ConsList.nil());
  }

  static <T> ConsList<ConsList<T>> walk(ConsList<T> vs, ConsList<T> prefix) {
    return ConsList.cons(
        prefix,
        vs.isEmpty()
            ? ConsList.nil()
            : walk(
                vs.tail(),
                prefix.foldRight(ConsList.cons(vs.head(), ConsList.<T>nil()), ConsList::cons)));
  }
}
