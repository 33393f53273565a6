// expect: rejected calls
// A fingerprint of the names nearly always gives the answer, but the last word goes to a stack of all the binders, whose verdict comes back through a writer that looks like a log.
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;

public class FingerprintThenAudit implements EtaNames {
  private static long fingerprint(String name, int position) {
    long h = name.chars().asLongStream().reduce(position + 1L, (a, c) -> a * 1_000_003L + c);
    h = (h ^ (h >>> 31)) * 0x9E3779B97F4A7C15L;
    return h ^ (h >>> 29);
  }

  @Override
  public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
    StringWriter log = new StringWriter();
    PrintWriter audit = new PrintWriter(log, true);
    Deque<String> binders = new ArrayDeque<>();
    long balance = 0;
    int n = 0;
    while (term instanceof NamedTerm.Lam) {
      for (int turn = 0; turn < 2 && term instanceof NamedTerm.Lam lam; turn++) {
        balance += fingerprint(lam.name(), n++);
        binders.push(lam.name());
        term = lam.body();
      }
    }
    for (int i = n; i > 0; ) {
      for (int turn = 0; turn < 2 && i > 0; turn++) {
        if (!(term instanceof NamedTerm.App app) || !(app.argument() instanceof NamedTerm.Var v)) {
          return Optional.empty();
        }
        balance -= fingerprint(v.name(), --i);
        if (!binders.pop().equals(v.name())) {
          audit.println("mismatch");
        }
        term = app.function();
      }
    }
    return n > 0 && balance == 0 && log.toString().isEmpty()
        ? Optional.of(new EtaRedex<>(term, n))
        : Optional.empty();
  }
}
