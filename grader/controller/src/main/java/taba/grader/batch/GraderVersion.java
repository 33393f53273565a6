package taba.grader.batch;

import java.util.Optional;
import taba.grader.model.GraderFault;
import taba.grader.support.Resources;

/**
 * The grader's release and build, such as {@code 1.2.0+3f9c2ab17d04}. The build is the start of a
 * digest of the sources, or {@code unknown} if they were compiled without Maven.
 */
public final class GraderVersion {
  private static final int DIGEST_DIGITS = 12;

  public static final String CURRENT =
      resource("version.txt")
              .orElseThrow(() -> new GraderFault("This build of taba lacks its version.txt"))
          + "+"
          + resource("sources.sha256")
              .map(digest -> digest.substring(0, DIGEST_DIGITS))
              .orElse("unknown");

  private GraderVersion() {}

  /** A resource, not the manifest, so that it is also there when the JAR is repacked or unbuilt. */
  private static Optional<String> resource(String name) {
    return Resources.text(GraderVersion.class, name).map(String::strip);
  }
}
