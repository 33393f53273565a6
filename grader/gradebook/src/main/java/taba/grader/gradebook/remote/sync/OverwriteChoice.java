package taba.grader.gradebook.remote.sync;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import taba.grader.gradebook.remote.Participant;
import taba.grader.model.UsageException;

/** The students for whom taba was told to replace what a person entered. */
public record OverwriteChoice(Set<String> names) {
  private static final String EVERYONE = "all";

  /** A usage error if a name is nobody's. */
  public static OverwriteChoice of(List<String> asked, List<Participant> participants) {
    Set<String> names = new LinkedHashSet<>();
    asked.forEach(name -> names.add(name.strip().toLowerCase(Locale.ROOT)));
    for (String name : names) {
      if (!name.equals(EVERYONE) && participants.stream().noneMatch(p -> p.name().equals(name))) {
        throw new UsageException(
            "--overwrite takes \"all\", or names as `taba sync` lists them. Nobody is listed as \"%s\"."
                .formatted(name));
      }
    }
    return new OverwriteChoice(names);
  }

  boolean replacesEntriesOf(Participant participant) {
    return names.contains(EVERYONE) || endsExcuseOf(participant);
  }

  /** An excuse ends only for a student who is named. */
  boolean endsExcuseOf(Participant participant) {
    return names.contains(participant.name());
  }
}
