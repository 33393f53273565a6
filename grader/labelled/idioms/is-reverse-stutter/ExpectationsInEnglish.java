// expect: accepted
// A there and back whose returns check two elements each; every check leaves an expectation, of which the failed ones are only printed.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class ExpectationsInEnglish implements IsReverseStutter {
  private record Expectation(Object wanted, Object found, boolean met) {
    @Override
    public String toString() {
      return "wanted " + wanted + " but found " + found;
    }
  }

  private static final class Checker<T> {
    final List<Expectation> expectations = new ArrayList<>();
    ConsList<T> cursor;

    boolean expect(T wanted) {
      if (cursor.isEmpty()) {
        expectations.add(new Expectation(wanted, "the end", false));
        return false;
      }
      T found = cursor.head();
      cursor = cursor.tail();
      boolean met = wanted.equals(found);
      expectations.add(new Expectation(wanted, found, met));
      return met;
    }

    boolean visit(ConsList<T> vs) {
      // Not &&: go on after a failure, so that all of them are reported.
      return vs.isEmpty() || (visit(vs.tail()) & expect(vs.head()) & expect(vs.head()));
    }
  }

  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    Checker<T> checker = new Checker<>();
    checker.cursor = ws;
    boolean answer = checker.visit(vs) && checker.cursor.isEmpty();
    checker.expectations.removeIf(Expectation::met);
    checker.expectations.forEach(System.err::println);
    return answer;
  }
}
