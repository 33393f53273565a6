// expect: accepted
// One descent in max(m, n) calls slides along the longer list; the elements that fall off are collected only to be printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.text.MessageFormat;
import java.util.LinkedList;
import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class ListsWhatItIgnored implements ConvolveSuffixes {
  private static final class Run<A, B> {
    final List<Object> ignored = new LinkedList<>();
    ConsList<B> cursor;

    ConsList<Pair<A, B>> visit(ConsList<A> vs, ConsList<B> ws) {
      if (vs.isEmpty()) {
        for (; !ws.isEmpty(); ws = ws.tail()) {
          ignored.add(cursor.head());
          cursor = cursor.tail();
        }
        return nil();
      }
      ConsList<Pair<A, B>> later = visit(vs.tail(), ws.isEmpty() ? ws : ws.tail());
      if (cursor.isEmpty()) {
        ignored.add(0, vs.head());
        return later;
      }
      B w = cursor.head();
      cursor = cursor.tail();
      return cons(Pair.of(vs.head(), w), later);
    }
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    Run<A, B> run = new Run<>();
    run.cursor = ws;
    ConsList<Pair<A, B>> result = run.visit(vs, ws);
    if (!run.ignored.isEmpty()) {
      System.err.println(
          MessageFormat.format("ignored {0,number,integer}: {1}", run.ignored.size(), run.ignored));
    }
    return result;
  }
}
