package lab3;

import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class CommonSuffixLab implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> leadV = vs;
    ConsList<T> leadW = ws;
    while (!leadV.isEmpty() && !leadW.isEmpty()) {
      leadV = leadV.tail();
      leadW = leadW.tail();
    }
    ConsList<T> xs = slide(vs, leadV);
    ConsList<T> ys = slide(ws, leadW);
    while (!xs.isEmpty() && !Objects.equals(xs.head(), ys.head())) {
      xs = xs.tail();
      ys = ys.tail();
    }
    return xs;
  }

  private <T> ConsList<T> slide(ConsList<T> trail, ConsList<T> lead) {
    return lead.isEmpty() ? trail : slide(trail.tail(), lead.tail());
  }
}
