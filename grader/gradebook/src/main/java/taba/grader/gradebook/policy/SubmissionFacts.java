package taba.grader.gradebook.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;

/**
 * What is known about a submission apart from its code.
 *
 * @param handedIn as the download or the LMS says
 * @param due as the LMS says
 * @param authors as a roster says
 */
record SubmissionFacts(
    String name,
    Student student,
    String sha256,
    @Nullable StatedTime handedIn,
    @Nullable StatedTime due,
    List<ListedStudent> authors) {
  SubmissionFacts withAuthors(List<ListedStudent> others) {
    return new SubmissionFacts(name, student, sha256, handedIn, due, others);
  }
}
