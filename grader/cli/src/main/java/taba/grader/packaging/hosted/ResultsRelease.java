package taba.grader.packaging.hosted;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.model.UsageException;

/** When a platform shows students their results. */
public enum ResultsRelease {
  AT_ONCE,
  /** After the due date that is set on the platform. */
  DUE,
  /** When the instructor publishes the grades. */
  PUBLISHED;

  /** The release that {@code --hide-until} names; at once without that option. */
  public static ResultsRelease named(@Nullable String name) {
    if (name == null) {
      return AT_ONCE;
    }
    return Stream.of(DUE, PUBLISHED)
        .filter(release -> release.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--hide-until takes due or published, not \""
                        + name
                        + "\". Set the date itself as the assignment's due date on the platform."));
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
