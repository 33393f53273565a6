// expect: accepted
// The input is its only storage, and the JDK fills the rest.
import java.util.*;

public class PacksAndFills implements ZerosLast {
  public void zerosLast(int[] a) {
    int kept = 0;
    for (int v : a) if (v != 0) a[kept++] = v;
    Arrays.fill(a, kept, a.length, 0);
  }
}
