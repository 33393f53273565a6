package taba.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import taba.grader.model.GraderFault;

/** The grader's release, as the build gives it. */
public final class GraderVersion {
  public static final String CURRENT = read();

  private GraderVersion() {}

  /** A resource, not the manifest, so that it is also there when the JAR is repacked or unbuilt. */
  private static String read() {
    try (InputStream in = GraderVersion.class.getResourceAsStream("version.txt")) {
      if (in == null) {
        throw new GraderFault("This build of taba lacks its version.txt");
      }
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new GraderFault("The grader's version cannot be read", e);
    }
  }
}
