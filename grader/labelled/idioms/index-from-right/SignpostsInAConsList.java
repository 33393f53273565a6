// expect: rejected intermediate
// It conses every 16th cell onto a list, and with the length indexes from the nearest.
import static taba.api.ConsList.*;

import java.util.*;
import taba.api.*;
import taba.exercises.*;

public class SignpostsInAConsList implements IndexFromRight {
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    ConsList<ConsList<T>> posts = nil();
    int n = 0;
    for (; !vs.isEmpty(); )
      for (int j = 0; j < 4 && !vs.isEmpty(); j++, vs = vs.tail())
        if (n++ % 16 == 0) posts = cons(vs, posts);
    if (index >= n) return Optional.empty();
    int at = n - 1 - index;
    for (int k = (n - 1) / 16; k > at / 16; k--) posts = posts.tail();
    var r = posts.head();
    for (int i = 0; i < at % 16; i++) r = r.tail();
    return Optional.of(r.head());
  }
}
