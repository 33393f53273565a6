package taba.exercises;

import java.util.Optional;
import taba.api.EtaRedex;
import taba.api.NamedTerm;

public interface EtaNames {
  Optional<EtaRedex<NamedTerm>> etaNames(NamedTerm term);
}
