// expect: accepted
// The result type doubles as the state of the way back, and each level is compared as a term.
import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.exercises.EtaLevels;

public class RedexAsState implements EtaLevels {
    public Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term) {
        return visit(term, 0).filter(redex -> redex.depth() > 0);
    }
    private Optional<EtaRedex<DeBruijnTerm>> visit(DeBruijnTerm term, int level) {
        if (!DeBruijnTerm.Lam.class.isInstance(term)) return Optional.of(new EtaRedex<>(term, level));
        return visit(DeBruijnTerm.Lam.class.cast(term).body(), level + 1).flatMap(redex -> Optional.of(redex.expression())
            .filter(DeBruijnTerm.App.class::isInstance).map(DeBruijnTerm.App.class::cast)
            .filter(app -> app.argument().equals(new DeBruijnTerm.Var(level)))
            .map(app -> new EtaRedex<>(app.function(), redex.depth())));
    }
}
