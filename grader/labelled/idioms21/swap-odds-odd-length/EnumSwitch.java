// expect: accepted
// A pattern switch over an enum of parities picks the element at each return.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapOddsOddLength;

public class EnumSwitch implements SwapOddsOddLength {
  enum Parity {
    EVEN,
    ODD;

    Parity next() {
      return switch (this) {
        case EVEN -> ODD;
        case ODD -> EVEN;
      };
    }
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    return Optional.ofNullable(walk(vs, vs, Parity.EVEN)).map(Pair::second);
  }

  static <T> Pair<ConsList<T>, ConsList<T>> walk(ConsList<T> vs, ConsList<T> all, Parity parity) {
    if (vs.isEmpty()) return parity == Parity.ODD ? Pair.of(all, ConsList.nil()) : null;
    var back = walk(vs.tail(), all, parity.next());
    return switch (parity) {
      case Parity p when back == null -> null;
      case EVEN -> Pair.of(back.first().tail(), ConsList.cons(vs.head(), back.second()));
      case ODD -> Pair.of(back.first().tail(), ConsList.cons(back.first().head(), back.second()));
    };
  }
}
