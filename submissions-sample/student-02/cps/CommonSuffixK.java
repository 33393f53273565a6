package cps;

import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class CommonSuffixK implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    return there(vs, ws, vs, ws);
  }

  private <T> ConsList<T> there(ConsList<T> xs, ConsList<T> ys, ConsList<T> vs, ConsList<T> ws) {
    if (xs.isEmpty()) {
      ConsList<T> aligned = forth(ws, ys);
      return again(vs, vs, aligned);
    }
    if (ys.isEmpty()) {
      ConsList<T> aligned = forth(vs, xs);
      return again(aligned, aligned, ws);
    }
    return there(xs.tail(), ys.tail(), vs, ws);
  }

  private <T> ConsList<T> forth(ConsList<T> trail, ConsList<T> lead) {
    return lead.isEmpty() ? trail : forth(trail.tail(), lead.tail());
  }

  private <T> ConsList<T> again(ConsList<T> candidate, ConsList<T> xs, ConsList<T> ys) {
    if (xs.isEmpty()) {
      return candidate;
    }
    if (Objects.equals(xs.head(), ys.head())) {
      return again(candidate, xs.tail(), ys.tail());
    }
    return again(xs.tail(), xs.tail(), ys.tail());
  }
}
