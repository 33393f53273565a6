// expect: rejected intermediate
// It fills another array and copies that back.
public class ThroughABuffer implements ZerosLast {
  public void zerosLast(int[] a) {
    int[] b = new int[a.length];
    int kept = 0;
    for (int v : a) if (v != 0) b[kept++] = v;
    System.arraycopy(b, 0, a, 0, a.length);
  }
}
