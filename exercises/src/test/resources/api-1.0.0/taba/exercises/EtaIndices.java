package taba.exercises;

import java.util.Optional;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;

public interface EtaIndices {
  Optional<EtaRedex<DeBruijnTerm>> etaIndices(DeBruijnTerm term);
}
