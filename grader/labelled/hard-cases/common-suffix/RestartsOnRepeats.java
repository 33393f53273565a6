// expect: rejected calls
// Tries each alignment whose last elements agree with ConsList.equals: quadratic on equal runs with one mismatch in the middle.
import java.util.*;
import taba.api.*;
import taba.exercises.CommonSuffix;

public class RestartsOnRepeats implements CommonSuffix {
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> a = vs, b = ws;
    T lastV = null, lastW = null;
    while (!a.isEmpty() || !b.isEmpty()) {
      if (a.isEmpty()) ws = ws.tail();
      if (b.isEmpty()) vs = vs.tail();
      if (!a.isEmpty()) { lastV = a.head(); a = a.tail(); }
      if (!b.isEmpty()) { lastW = b.head(); b = b.tail(); }
    }
    if (!Objects.equals(lastV, lastW)) return ConsList.nil();
    while (!vs.isEmpty() && !(vs.head().equals(ws.head()) && vs.equals(ws))) { vs = vs.tail(); ws = ws.tail(); }
    return vs;
  }
}
