// expect: accepted
// Each coefficient is one there and back over two stretches; a registry of how often each operation meets each operand is only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongBinaryOperator;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class MeteredArithmetic implements MultiplyPolynomials {
  private static final class Meter {
    private final Map<String, List<Long>> operands = new TreeMap<>();

    long apply(String name, LongBinaryOperator op, long a, long b) {
      operands.computeIfAbsent(name, key -> new ArrayList<>()).add(b);
      return op.applyAsLong(a, b);
    }

    void report() {
      operands.forEach(
          (name, seen) ->
              System.out.println(
                  name + ": " + seen.size() + " uses, " + new HashSet<>(seen).size() + " operands"));
    }
  }

  private record Dot(long sum, ConsList<Long> ws) {}

  private Meter meter;

  /** Pairs vs, up to the cell stop, with ws in the opposite order. */
  private Dot dot(ConsList<Long> vs, ConsList<Long> stop, ConsList<Long> ws) {
    Dot back = vs == stop ? new Dot(0, ws) : dot(vs.tail(), stop, ws);
    long term = meter.apply("times", (a, b) -> a * b, vs.head(), back.ws().head());
    return new Dot(meter.apply("plus", Long::sum, back.sum(), term), back.ws().tail());
  }

  private ConsList<Long> from(ConsList<Long> low, ConsList<Long> high, ConsList<Long> ws) {
    Dot dot = dot(low, high, ws);
    ConsList<Long> nextLow = dot.ws().isEmpty() ? low.tail() : low;
    if (!high.tail().isEmpty()) {
      return cons(dot.sum(), from(nextLow, high.tail(), ws));
    }
    return cons(dot.sum(), ws.tail().isEmpty() ? nil() : from(nextLow, high, ws.tail()));
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    meter = new Meter();
    ConsList<Long> product = vs.isEmpty() || ws.isEmpty() ? nil() : from(vs, vs, ws);
    meter.report();
    return product;
  }
}
