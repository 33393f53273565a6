// expect: accepted
// There, Forth, Again by tail calls, every move and comparison going through lambdas held in constants.
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class HoistedEquality implements CommonSuffix {
  private static final BiPredicate<Object, Object> SAME = Objects::equals;
  private static final Predicate<ConsList<?>> DONE = ConsList::isEmpty;

  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    return there(vs, ws, vs, ws);
  }

  static <T> ConsList<T> there(ConsList<T> a, ConsList<T> b, ConsList<T> vs, ConsList<T> ws) {
    return DONE.test(a)
        ? forth(b, ws, vs)
        : DONE.test(b) ? forth(a, vs, ws) : there(a.tail(), b.tail(), vs, ws);
  }

  static <T> ConsList<T> forth(ConsList<T> extra, ConsList<T> longer, ConsList<T> shorter) {
    return DONE.test(extra)
        ? again(longer, shorter, shorter)
        : forth(extra.tail(), longer.tail(), shorter);
  }

  static <T> ConsList<T> again(ConsList<T> vs, ConsList<T> ws, ConsList<T> suffix) {
    return DONE.test(vs)
        ? suffix
        : again(vs.tail(), ws.tail(), SAME.test(vs.head(), ws.head()) ? suffix : ws.tail());
  }
}
