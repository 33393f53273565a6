// expect: wrong
// It assigns to the parameter.
import java.util.*;

public class ChangesOnlyItsCopy implements ZerosLast {
  public void zerosLast(int[] a) {
    a = Arrays.copyOf(Arrays.stream(a).filter(v -> v != 0).toArray(), a.length);
  }
}
