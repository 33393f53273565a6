// expect: rejected calls
// It shifts the rest along for each zero.
public class Bubbles implements ZerosLast {
  public void zerosLast(int[] a) {
    for (int i = a.length - 1; i >= 0; i--) {
      if (a[i] == 0) {
        for (int j = i; j + 1 < a.length; j++) a[j] = a[j + 1];
        a[a.length - 1] = 0;
      }
    }
  }
}
