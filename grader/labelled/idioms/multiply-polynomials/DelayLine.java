// expect: rejected intermediate
// Its table of partial sums is a row of mutable registers, one for each coefficient of vs, dressed as a chain of continuations.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.LongUnaryOperator;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class DelayLine implements MultiplyPolynomials {
  private static final class Register implements LongUnaryOperator {
    private final long factor;
    private final LongUnaryOperator next;
    private long partialSum;

    Register(long factor, LongUnaryOperator next) {
      this.factor = factor;
      this.next = next;
    }

    @Override
    public long applyAsLong(long w) {
      long out = partialSum + factor * w;
      partialSum = next.applyAsLong(w);
      return out;
    }
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    LongUnaryOperator line = vs.<LongUnaryOperator>foldRight(w -> 0, Register::new);
    return feed(line, ws, vs.tail());
  }

  private static ConsList<Long> feed(LongUnaryOperator line, ConsList<Long> ws, ConsList<Long> pad) {
    if (!ws.isEmpty()) {
      return cons(line.applyAsLong(ws.head()), feed(line, ws.tail(), pad));
    }
    return pad.isEmpty() ? nil() : cons(line.applyAsLong(0), feed(line, ws, pad.tail()));
  }
}
