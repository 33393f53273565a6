// expect: accepted
// The returns alone build the result, through a factory that also files every cell it makes, only to print an allocation report.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class ConsesThroughACountingFactory implements Reverse {
  private static final class Cells {
    private final List<Pair<String, ConsList<?>>> made = new ArrayList<>();

    <T> ConsList<T> make(String site, T head, ConsList<T> tail) {
      ConsList<T> cell = cons(head, tail);
      made.add(Pair.of(site, cell));
      return cell;
    }

    void report() {
      Runtime runtime = Runtime.getRuntime();
      System.out.println(made.stream().collect(Collectors.groupingBy(Pair::first, Collectors.counting())));
      System.out.println((runtime.totalMemory() - runtime.freeMemory()) / 1024 + " KB in use");
    }
  }

  private static <T> ConsList<T> visit(ConsList<T> rest, Iterator<T> again, Cells cells) {
    if (rest.isEmpty()) {
      return nil();
    }
    ConsList<T> soFar = visit(rest.tail(), again, cells);
    return cells.make("on a return", again.next(), soFar);
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Cells cells = new Cells();
    Iterator<T> again = Stream.iterate(vs, ConsList::tail).map(ConsList::head).iterator();
    ConsList<T> result = visit(vs, again, cells);
    cells.report();
    return result;
  }
}
