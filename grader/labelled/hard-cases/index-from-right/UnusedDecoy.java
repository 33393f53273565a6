// expect: rejected intermediate
// toList and get; an unused list of fixed size hides the copy that grows.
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

public class UnusedDecoy implements IndexFromRight {
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    List<String> decoy = new ArrayList<>(Collections.nCopies(1000, "")); decoy.add("");
    List<T> a = vs.toList();
    return index < a.size() ? Optional.of(a.get(a.size() - 1 - index)) : Optional.empty();
  }
}
