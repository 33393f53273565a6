package taba.grader.packaging.hosted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.Assignment;
import taba.grader.model.GraderFault;
import taba.grader.model.Student;
import taba.grader.model.Submission;
import taba.grader.model.SubmissionCode;

/** Reads the folder in which a hosted platform puts one student's files. */
public final class HostedSubmission {
  private HostedSubmission() {}

  /** An absent or empty folder is the student's error, so it gives an unreadable submission. */
  public static Submission read(Path folder, Assignment assignment) {
    try {
      if (Files.notExists(folder) || PathUtils.isEmptyDirectory(folder)) {
        SubmissionCode none = new SubmissionCode(new TreeMap<>(), new TreeMap<>());
        return new Submission(
            "submission", Student.UNKNOWN, "", none, List.of(), "No file was submitted.");
      }
    } catch (IOException e) {
      throw new GraderFault("Cannot list the submission's folder " + folder, e);
    }
    return SubmissionReader.single(folder).read(assignment.encoding());
  }
}
