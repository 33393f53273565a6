package taba.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import taba.grader.model.GraderFault;

/**
 * The grader's release and build, such as {@code 1.1.0+3f9c2ab17d04}. The build is the start of a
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
    try (InputStream in = GraderVersion.class.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), UTF_8).strip());
    } catch (IOException e) {
      throw new GraderFault("The grader's version cannot be read", e);
    }
  }
}
