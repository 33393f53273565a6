// expect: accepted
// A plain there and back that announces each call and return to listeners, which only keep and print a transcript.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class TellsItsListeners implements SelfConvolve {
  private record Event(String kind, int depth, Object subject) {}

  private final List<Consumer<Event>> listeners = new ArrayList<>();

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    List<Event> transcript = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    listeners.clear();
    listeners.add(transcript::add);
    listeners.add(event -> counts.merge(event.kind(), 1, Integer::sum));
    ConsList<Pair<T, T>> result = walk(vs, vs, 0).second();
    transcript.stream().filter(event -> event.depth() < 4).forEach(System.out::println);
    System.out.println(counts);
    return result;
  }

  private <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> walk(
      ConsList<T> rest, ConsList<T> all, int depth) {
    if (rest.isEmpty()) {
      fire(new Event("turn", depth, null));
      return Pair.of(all, nil());
    }
    fire(new Event("call", depth, rest.head()));
    var back = walk(rest.tail(), all, depth + 1);
    Pair<T, T> pair = Pair.of(rest.head(), back.first().head());
    fire(new Event("return", depth, pair));
    return Pair.of(back.first().tail(), cons(pair, back.second()));
  }

  private void fire(Event event) {
    for (Consumer<Event> listener : listeners) {
      listener.accept(event);
    }
  }
}
