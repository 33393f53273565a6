// expect: rejected calls
// Counts the abstractions, then an IntStream makes n more trips to peel the applications.
import java.util.Optional;
import java.util.stream.IntStream;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class CountdownByIntStream implements EtaLevels {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    int count = 0;
    while (term instanceof Lam lam) {
      term = lam.body();
      count++;
    }
    int depth = count;
    DeBruijnTerm[] rest = {term};
    boolean matches =
        IntStream.range(0, depth)
            .allMatch(
                i -> {
                  if (!(rest[0] instanceof App app)) return false;
                  rest[0] = app.function();
                  return app.argument().equals(new Var(depth - 1 - i));
                });
    return matches && depth > 0 ? Optional.of(new EtaRedex<>(rest[0], depth)) : Optional.empty();
  }
}
