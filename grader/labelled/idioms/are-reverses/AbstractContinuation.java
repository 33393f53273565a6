// expect: accepted
// The continuations are anonymous subclasses of an abstract class with one abstract method.
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class AbstractContinuation implements AreReverses {
  abstract static class Continuation<T> {
    abstract boolean resume(ConsList<T> ws);
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    Continuation<T> k =
        new Continuation<>() {
          @Override
          boolean resume(ConsList<T> rest) {
            return rest.isEmpty();
          }
        };
    for (ConsList<T> xs = vs; !xs.isEmpty(); xs = xs.tail()) {
      T v = xs.head();
      Continuation<T> outer = k;
      k =
          new Continuation<>() {
            @Override
            boolean resume(ConsList<T> rest) {
              return !rest.isEmpty() && v.equals(rest.head()) && outer.resume(rest.tail());
            }
          };
    }
    return k.resume(ws);
  }
}
