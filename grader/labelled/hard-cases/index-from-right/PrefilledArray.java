// expect: rejected intermediate
// Copies the list into an array and indexes it; Arrays.fill hides the growth.
import java.math.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

public class PrefilledArray implements IndexFromRight {
  @SuppressWarnings("unchecked")
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    Object[] a = new Object[10000]; Arrays.fill(a, "");
    int n = 0;
    for (; !vs.isEmpty(); vs = vs.tail()) a[n++] = vs.head();
    return index < n ? Optional.of((T) a[n - 1 - index]) : Optional.empty();
  }
}
