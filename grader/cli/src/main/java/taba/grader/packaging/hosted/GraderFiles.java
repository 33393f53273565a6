package taba.grader.packaging.hosted;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.assignment.AssignmentFile;
import taba.grader.model.Assignment;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.support.IoErrorMessages;

/** Collects the grader's JAR and one assignment as files that work wherever they are copied. */
public final class GraderFiles {
  /** The grader's path among the files. */
  public static final String GRADER = "taba.jar";

  /** The assignment's path among the files. Its exercise JARs are in the same folder. */
  public static final String ASSIGNMENT = "assignment/assignment.yaml";

  /** Gives the bytes to ship for a JAR: all of it, or a filtered copy. */
  public interface JarCopier {
    byte[] of(Path jar) throws IOException;
  }

  private GraderFiles() {}

  public static InMemoryFiles of(Assignment assignment, JarCopier grader, JarCopier exercises) {
    InMemoryFiles files = new InMemoryFiles().add(ASSIGNMENT, AssignmentFile.write(assignment));
    for (Path jar : assignment.exerciseJars()) {
      String path = "assignment/" + jar.getFileName();
      if (files.files().keySet().stream().anyMatch(path::equalsIgnoreCase)) {
        throw new UsageException(
            "Two exercise JARs are called " + jar.getFileName() + ". Rename one of them.");
      }
      files.add(path, read(exercises, jar));
    }
    return files.add(GRADER, read(grader, runningJar()));
  }

  private static byte[] read(JarCopier copier, Path jar) {
    try {
      return copier.of(jar);
    } catch (IOException e) {
      throw new UsageException(jar + " cannot be read: " + IoErrorMessages.reason(e), e);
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
