// expect: accepted
// The continuations are anonymous subclasses of a concrete class, the initial continuation, overriding its one method.
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class ContinuationPlainClass implements AreReverses {
  static class Continuation<T> {
    boolean resume(ConsList<T> rest) {
      return rest.isEmpty();
    }
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, new Continuation<>());
  }

  static <T> boolean walk(ConsList<T> vs, ConsList<T> ws, Continuation<T> k) {
    if (vs.isEmpty()) return k.resume(ws);
    return walk(
        vs.tail(),
        ws,
        new Continuation<>() {
          @Override
          boolean resume(ConsList<T> rest) {
            return !rest.isEmpty() && rest.head().equals(vs.head()) && k.resume(rest.tail());
          }
        });
  }
}
