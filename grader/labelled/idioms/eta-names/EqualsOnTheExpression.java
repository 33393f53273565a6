// expect: accepted
// At the end it compares the expression that is left with itself, which is of a fixed size.
import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;

public class EqualsOnTheExpression implements EtaNames {
    public Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term) {
        return visit(term).filter(redex -> redex.depth() > 0 && redex.equals(new EtaRedex<>(redex.expression(), redex.depth())));
    }
    private Optional<EtaRedex<NamedTerm>> visit(NamedTerm term) {
        return switch (term.getClass().getSimpleName()) {
            case "Lam" -> visit(((NamedTerm.Lam) term).body()).flatMap(r -> r.expression() instanceof NamedTerm.App app && app.argument() instanceof NamedTerm.Var x
                && x.name().intern() == ((NamedTerm.Lam) term).name().intern() ? Optional.of(new EtaRedex<>(app.function(), r.depth() + 1)) : Optional.empty());
            default -> Optional.of(new EtaRedex<>(term, 0));
        };
    }
}
