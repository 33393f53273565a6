// expect: rejected intermediate
// Keeps the pushdown automaton's stack in unary, one bit of a BigInteger for each abstraction.
import java.math.BigInteger;
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.DeBruijnTerm.App;
import taba.api.DeBruijnTerm.Lam;
import taba.api.DeBruijnTerm.Var;
import taba.api.EtaRedex;
import taba.exercises.EtaIndices;

public class BigIntegerStack implements EtaIndices {
  @Override
  public Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term) {
    BigInteger stack = BigInteger.ONE;
    while (term instanceof Lam lam) {
      stack = stack.shiftLeft(1);
      term = lam.body();
    }
    int index = 0;
    for (; !stack.equals(BigInteger.ONE); stack = stack.shiftRight(1)) {
      if (!(term instanceof App app && app.argument().equals(new Var(index++))))
        return Optional.empty();
      term = app.function();
    }
    return index == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, index));
  }
}
