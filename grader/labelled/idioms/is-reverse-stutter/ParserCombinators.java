// expect: accepted
// foldRight builds a parser from token and then, and running it walks the second list.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class ParserCombinators implements IsReverseStutter {
  interface Parser<T> {
    Optional<ConsList<T>> parse(ConsList<T> input);

    default Parser<T> then(Parser<T> next) {
      return input -> parse(input).flatMap(next::parse);
    }
  }

  static <T> Parser<T> token(T expected) {
    return input ->
        !input.isEmpty() && input.head().equals(expected)
            ? Optional.of(input.tail())
            : Optional.empty();
  }

  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    Parser<T> nothing = Optional::of;
    return vs.foldRight(nothing, (v, later) -> later.then(token(v)).then(token(v)))
        .parse(ws)
        .filter(ConsList::isEmpty)
        .isPresent();
  }
}
