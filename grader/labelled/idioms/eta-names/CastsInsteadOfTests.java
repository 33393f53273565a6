// expect: accepted
// It casts the term and takes a ClassCastException for no redex.
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;

public class CastsInsteadOfTests implements EtaNames {
    private record Found(NamedTerm rest, int depth) {}
    public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
        try {
            Found found = visit((NamedTerm.Lam) term);
            return found == null ? Optional.empty() : Optional.of(new EtaRedex<>(found.rest(), found.depth()));
        } catch (ClassCastException e) {
            return Optional.empty();
        }
    }
    private Found visit(NamedTerm.Lam lam) {
        Found below = lam.body() instanceof NamedTerm.Lam inner ? visit(inner) : new Found(lam.body(), 0);
        if (below == null) return null;
        NamedTerm.App app = (NamedTerm.App) below.rest();
        return new NamedTerm.Var(lam.name()).equals(app.argument()) ? new Found(app.function(), below.depth() + 1) : null;
    }
}
