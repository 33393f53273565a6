// expect: accepted
// There, forth and again finds the suffix in m + n trips; the lists are copied only to print them side by side.
import java.util.BitSet;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class SideBySideDiff implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> a = vs;
    ConsList<T> b = ws;
    while (!a.isEmpty() && !b.isEmpty()) {
      a = a.tail();
      b = b.tail();
    }
    ConsList<T> v = vs;
    ConsList<T> w = ws;
    for (; !a.isEmpty(); a = a.tail()) {
      v = v.tail();
    }
    for (; !b.isEmpty(); b = b.tail()) {
      w = w.tail();
    }
    ConsList<T> suffix = v;
    BitSet mismatches = new BitSet();
    int row = 0;
    for (; !v.isEmpty(); v = v.tail(), w = w.tail(), row++) {
      if (!v.head().equals(w.head())) {
        suffix = v.tail();
        mismatches.set(row);
      }
    }
    show(vs.toList(), ws.toList(), row, mismatches);
    return suffix;
  }

  private static void show(List<?> left, List<?> right, int rows, BitSet mismatches) {
    for (int row = 0; row < rows; row++) {
      Object v = left.get(left.size() - rows + row);
      Object w = right.get(right.size() - rows + row);
      System.out.printf("%6s %s %s%n", v, mismatches.get(row) ? "|" : " ", w);
    }
  }
}
