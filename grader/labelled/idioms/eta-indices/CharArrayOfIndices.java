// expect: rejected intermediate
// Within 2n iterations, it writes the arguments into a char array and compares that with the expected one.
import java.util.Arrays;
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class CharArrayOfIndices implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    int depth = 0;
    while (term instanceof Lam lam) {
      depth++;
      term = lam.body();
    }
    char[] found = new char[depth];
    char[] expected = new char[depth];
    for (int i = 0; i < depth; i++) {
      if (!(term instanceof App app && app.argument() instanceof Var v)
          || v.number() < 0
          || v.number() >= depth) return Optional.empty();
      found[i] = (char) v.number();
      expected[i] = (char) i;
      term = app.function();
    }
    return depth > 0 && Arrays.equals(found, expected)
        ? Optional.of(new EtaRedex<>(term, depth))
        : Optional.empty();
  }
}
