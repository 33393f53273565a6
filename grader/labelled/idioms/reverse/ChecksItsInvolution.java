// expect: accepted
// The returns alone build the result; it is reversed once more, with an accumulator, only to print whether that gives the input back.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.BooleanSupplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Reverse;

public class ChecksItsInvolution implements Reverse {
  private static <T> Pair<ConsList<T>, ConsList<T>> visit(ConsList<T> rest, ConsList<T> all) {
    if (rest.isEmpty()) {
      return Pair.of(all, nil());
    }
    var back = visit(rest.tail(), all);
    return Pair.of(back.first().tail(), cons(back.first().head(), back.second()));
  }

  private static void expect(String what, BooleanSupplier holds) {
    System.out.println((holds.getAsBoolean() ? "[ ok ] " : "[FAIL] ") + what);
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    var back = visit(vs, vs);
    ConsList<T> result = back.second();
    expect("the cursor is used up", () -> back.first().isEmpty());
    expect(
        "reversing again gives the input",
        () -> result.foldLeft(ConsList.<T>nil(), (acc, v) -> cons(v, acc)).equals(vs));
    return result;
  }
}
