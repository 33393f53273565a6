// expect: rejected calls intermediate
// toList, Collections.reverse and from; one line wastes more on short inputs than on long ones.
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

public class OneLineBallast implements Reverse {
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    List<T> a = vs.toList();
    for (List<String> junk = new ArrayList<>(); junk.size() < 20000 / (a.size() + 4); ) junk.add("");
    Collections.reverse(a);
    return ConsList.from(a);
  }
}
