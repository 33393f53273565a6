package taba.exercises;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;

public interface EtaLevels {
  Optional<EtaRedex<DeBruijnTerm>> etaLevels(DeBruijnTerm term);
}
