package taba.exercises;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;

public interface BetaRedex {
  Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(NamedTerm term);
}
