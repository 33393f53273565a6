// expect: accepted
// There and back in a Writer monad whose log of terms is only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class WriterOfTerms implements Catalan {
  private record Writer<T>(T value, ConsList<String> log) {
    static <T> Writer<T> unit(T value) {
      return new Writer<>(value, nil());
    }

    static <T> Writer<T> tell(T value, String line) {
      return new Writer<>(value, cons(line, nil()));
    }

    <U> Writer<U> bind(Function<T, Writer<U>> next) {
      Writer<U> after = next.apply(value);
      return new Writer<>(after.value, after.log.foldRight(log, ConsList::cons));
    }
  }

  private record Partial(ConsList<Long> cursor, long sum) {}

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    Writer<Partial> run = walk(cs, cs);
    System.out.println(String.join(" + ", run.log().toList()));
    return run.value().sum();
  }

  private static Writer<Partial> walk(ConsList<Long> rest, ConsList<Long> all) {
    if (rest.isEmpty()) {
      return Writer.unit(new Partial(all, 0));
    }
    long c = rest.head();
    return walk(rest.tail(), all)
        .bind(
            p -> {
              long d = p.cursor().head();
              return Writer.tell(new Partial(p.cursor().tail(), p.sum() + c * d), c + "*" + d);
            });
  }
}
