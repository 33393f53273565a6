package taba.grader.packaging.hosted;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.assignment.AssignmentFile;
import taba.grader.model.Assignment;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;

/** The grader and one assignment, as files that work wherever they are copied. */
public final class GraderFiles {
  /** The grader's path in a kit. */
  public static final String GRADER = "taba.jar";

  /** The assignment's path in a kit. Its exercise JARs lie beside it. */
  public static final String ASSIGNMENT = "assignment/assignment.yaml";

  /** Gives the bytes that stand for a JAR in the kit. */
  public interface Edition {
    byte[] of(Path jar) throws IOException;
  }

  private GraderFiles() {}

  public static InMemoryFiles of(Assignment assignment, Edition grader, Edition exercises) {
    InMemoryFiles kit = new InMemoryFiles().add(ASSIGNMENT, AssignmentFile.write(assignment));
    for (Path jar : assignment.exerciseJars()) {
      String path = "assignment/" + jar.getFileName();
      if (kit.files().keySet().stream().anyMatch(path::equalsIgnoreCase)) {
        throw new UsageException(
            "Two exercise JARs are called " + jar.getFileName() + ". Rename one of them.");
      }
      kit.add(path, read(exercises, jar));
    }
    return kit.add(GRADER, read(grader, runningJar()));
  }

  private static byte[] read(Edition edition, Path jar) {
    try {
      return edition.of(jar);
    } catch (IOException e) {
      throw new UsageException(jar + " cannot be read: " + e, e);
    }
  }

  private static Path runningJar() {
    try {
      Path code =
          Path.of(GraderFiles.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (!Files.isRegularFile(code)) {
        throw new UsageException(
            "This command copies taba.jar, so it has to be run from taba.jar.");
      }
      return code;
    } catch (URISyntaxException e) {
      throw new GraderFault("Cannot find the running taba.jar", e);
    }
  }
}
