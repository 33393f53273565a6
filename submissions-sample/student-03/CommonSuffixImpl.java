import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class CommonSuffixImpl implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> xs = reverse(vs);
    ConsList<T> ys = reverse(ws);
    ConsList<T> suffix = nil();
    while (!xs.isEmpty() && !ys.isEmpty() && Objects.equals(xs.head(), ys.head())) {
      suffix = cons(xs.head(), suffix);
      xs = xs.tail();
      ys = ys.tail();
    }
    return suffix;
  }

  private static <T> ConsList<T> reverse(ConsList<T> list) {
    return list.foldLeft(ConsList.<T>nil(), (reversed, v) -> cons(v, reversed));
  }
}
