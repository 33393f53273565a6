package hw6;

import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class CommonSuffixSolution implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    // There: run until the shorter list ends.
    ConsList<T> leadV = vs;
    ConsList<T> leadW = ws;
    while (!leadV.isEmpty() && !leadW.isEmpty()) {
      leadV = leadV.tail();
      leadW = leadW.tail();
    }

    // Forth: drop the surplus of the longer list.
    for (; !leadV.isEmpty(); leadV = leadV.tail()) {
      vs = vs.tail();
    }
    for (; !leadW.isEmpty(); leadW = leadW.tail()) {
      ws = ws.tail();
    }

    // Again: the answer starts after the last mismatch.
    ConsList<T> suffix = vs;
    for (; !vs.isEmpty(); vs = vs.tail(), ws = ws.tail()) {
      if (!Objects.equals(vs.head(), ws.head())) {
        suffix = vs.tail();
      }
    }
    return suffix;
  }
}
