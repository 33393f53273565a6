// expect: rejected calls intermediate
// The first list is stacked in a chain of exception causes, which a second loop unwinds.
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class ExceptionsAsNodes implements AreReverses {
  static final class Link extends RuntimeException {
    final transient Object value;

    Link(Object value, Link next) {
      super(null, next, false, false);
      this.value = value;
    }
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    Link top = null;
    for (ConsList<T> xs = vs; !xs.isEmpty(); xs = xs.tail()) top = new Link(xs.head(), top);
    ConsList<T> rest = ws;
    while (top != null && !rest.isEmpty() && top.value.equals(rest.head())) {
      top = (Link) top.getCause();
      rest = rest.tail();
    }
    return top == null && rest.isEmpty();
  }
}
