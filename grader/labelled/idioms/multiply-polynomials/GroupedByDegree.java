// expect: rejected intermediate
// The schoolbook algorithm, whose table of partial sums is made and filled by a collector inside the JDK.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.MultiplyPolynomials;

public class GroupedByDegree implements MultiplyPolynomials {
  private record Term(int degree, ConsList<Long> cell) {}

  private static Stream<Term> terms(ConsList<Long> list) {
    return Stream.iterate(
        new Term(0, list), t -> !t.cell().isEmpty(), t -> new Term(t.degree() + 1, t.cell().tail()));
  }

  private static Stream<Pair<Integer, Long>> row(Term v, ConsList<Long> ws) {
    return terms(ws).map(w -> Pair.of(v.degree() + w.degree(), v.cell().head() * w.cell().head()));
  }

  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    return terms(vs)
        .flatMap(v -> row(v, ws))
        .collect(
            Collectors.collectingAndThen(
                Collectors.groupingBy(p -> p.first(), Collectors.summingLong(p -> p.second())),
                GroupedByDegree::readOff));
  }

  private static ConsList<Long> readOff(Map<Integer, Long> sums) {
    ConsList<Long> product = nil();
    for (int k = sums.size() - 1; k >= 0; k--) {
      product = cons(sums.get(k), product);
    }
    return product;
  }
}
