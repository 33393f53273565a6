package lab;

import java.util.Objects;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CommonSuffix;

public class MyCommonSuffix implements CommonSuffix {
  private record Suffix<T>(ConsList<T> elements, boolean growing) {}

  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    Pair<ConsList<T>, ConsList<T>> aligned = align(vs, ws, vs, ws);
    return compare(aligned.first(), aligned.second()).elements();
  }

  private <T> Pair<ConsList<T>, ConsList<T>> align(
      ConsList<T> leadV, ConsList<T> leadW, ConsList<T> vs, ConsList<T> ws) {
    if (leadV.isEmpty() && leadW.isEmpty()) {
      return Pair.of(vs, ws);
    }
    if (leadV.isEmpty()) {
      return align(leadV, leadW.tail(), vs, ws.tail());
    }
    if (leadW.isEmpty()) {
      return align(leadV.tail(), leadW, vs.tail(), ws);
    }
    return align(leadV.tail(), leadW.tail(), vs, ws);
  }

  private <T> Suffix<T> compare(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) {
      return new Suffix<>(ConsList.nil(), true);
    }
    Suffix<T> back = compare(vs.tail(), ws.tail());
    if (back.growing() && Objects.equals(vs.head(), ws.head())) {
      return new Suffix<>(ConsList.cons(vs.head(), back.elements()), true);
    }
    return new Suffix<>(back.elements(), false);
  }
}
