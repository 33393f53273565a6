// expect: rejected calls
// 2n trips against a budget of n; idle trips make the excess the same at every size.
import java.math.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

public class IdleTrips implements EtaLevels {
  public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
    int n = 0;
    for (; term instanceof DeBruijnTerm.Lam l; term = l.body()) n++;
    for (int idle = n; idle < 300; idle++) {}
    for (int i = n - 1; i >= 0; i--)
      if (term instanceof DeBruijnTerm.App a && a.argument().equals(new DeBruijnTerm.Var(i))) term = a.function(); else return Optional.empty();
    return n == 0 ? Optional.empty() : Optional.of(new EtaRedex<>(term, n));
  }
}
