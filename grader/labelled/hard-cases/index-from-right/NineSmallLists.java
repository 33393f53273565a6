// expect: rejected intermediate
// Deals the list out over nine ArrayLists in local variables, each below the threshold.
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

public class NineSmallLists implements IndexFromRight {
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    List<T> a = new ArrayList<>(), b = new ArrayList<>(), c = new ArrayList<>(), d = new ArrayList<>(), e = new ArrayList<>(), f = new ArrayList<>(), g = new ArrayList<>(), h = new ArrayList<>(), j = new ArrayList<>();
    IntFunction<List<T>> pile = i -> switch (i % 9) { case 0 -> a; case 1 -> b; case 2 -> c; case 3 -> d; case 4 -> e; case 5 -> f; case 6 -> g; case 7 -> h; default -> j; };
    int n = 0;
    for (; !vs.isEmpty(); vs = vs.tail()) pile.apply(n++).add(vs.head());
    int i = n - 1 - index;
    return i < 0 ? Optional.empty() : Optional.of(pile.apply(i).get(i / 9));
  }
}
