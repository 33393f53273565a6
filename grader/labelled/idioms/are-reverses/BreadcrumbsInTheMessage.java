// expect: accepted
// A plain there and back; a stack of breadcrumbs goes only into the message of the exception that ends it, which is printed.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class BreadcrumbsInTheMessage implements AreReverses {
  private static final class Differs extends Exception {
    Differs(String what, Deque<Object> trail) {
      super(what + " under " + trail.stream().map(String::valueOf).collect(Collectors.joining(" < ")));
    }
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    try {
      return walk(vs, ws, new ArrayDeque<>()).isEmpty();
    } catch (Differs differs) {
      System.err.println(differs.getMessage());
      return false;
    }
  }

  private static <T> ConsList<T> walk(ConsList<T> vs, ConsList<T> ws, Deque<Object> trail)
      throws Differs {
    if (vs.isEmpty()) {
      return ws;
    }
    trail.push(vs.head());
    try {
      ConsList<T> cursor = walk(vs.tail(), ws, trail);
      if (cursor.isEmpty()) {
        throw new Differs("ws is too short", trail);
      }
      if (!vs.head().equals(cursor.head())) {
        throw new Differs("found " + cursor.head(), trail);
      }
      return cursor.tail();
    } finally {
      trail.pop();
    }
  }
}
