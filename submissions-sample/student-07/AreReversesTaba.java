import java.util.Objects;
import taba.api.ConsList;
import taba.api.ConsList.Cons;
import taba.api.ConsList.Nil;
import taba.exercises.AreReverses;

public class AreReversesTaba implements AreReverses {
  private static class NotReverses extends Exception {
    NotReverses(String reason) {
      super(reason);
    }
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    try {
      walk(vs, ws, ws);
      return true;
    } catch (NotReverses e) {
      return false;
    }
  }

  private static <T> ConsList<T> walk(ConsList<T> vs, ConsList<T> ws, ConsList<T> given)
      throws NotReverses {
    if (vs instanceof Cons<T> v && ws instanceof Cons<T> w) {
      if (walk(v.tail(), w.tail(), given) instanceof Cons<T> mirror
          && Objects.equals(v.head(), mirror.head())) {
        return mirror.tail();
      }
      throw new NotReverses("the elements differ");
    }
    if (vs instanceof Nil<T> && ws instanceof Nil<T>) {
      return given;
    }
    throw new NotReverses("the lengths differ");
  }
}
