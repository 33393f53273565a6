package taba.grader.gradebook.remote.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.UsageException;

/** Parsing makes no connection and looks up no name. */
class AssignmentPageTest {
  @ParameterizedTest
  @CsvSource({
    "https://lms.invalid/mod/assign/view.php?id=42, https://lms.invalid/mod/assign/view.php?id=42",
    "HTTPS://LMS.invalid:443/a/b/mod/assign/view.php?action=grader&userid=6&id=42#x, https://lms.invalid/a/b/mod/assign/view.php?id=42",
    "\u00a0<lms.invalid/courses/7/assignments/42?module_item_id=3>, https://lms.invalid/courses/7/assignments/42",
    "https://lms.invalid/courses/7/assignments/42/submissions/5, https://lms.invalid/courses/7/assignments/42",
    "https://lms.invalid/courses/7/gradebook/speed_grader?student_id=5&assignment_id=42, https://lms.invalid/courses/7/assignments/42",
    "http://localhost:8080/courses/7/assignments/42, http://localhost:8080/courses/7/assignments/42",
    "http://[::1]/courses/7/assignments/42, http://[::1]/courses/7/assignments/42"
  })
  void anyPageOfAnAssignmentIsRecognised(String pasted, String url) {
    assertThat(AssignmentPage.parse(pasted).url()).isEqualTo(url);
  }

  @ParameterizedTest
  @CsvSource({
    "http://lms.invalid/mod/assign/view.php?id=42, must start with https",
    "http://127.0.0.1.invalid/mod/assign/view.php?id=42, must start with https",
    "http://localhost.invalid/courses/7/assignments/42, must start with https",
    "ftp://localhost/courses/7/assignments/42, must start with https",
    "https://me:hunter2@lms.invalid/courses/7/assignments/42, Leave the user name",
    "https://lms.invalid/mod/assign/view.php?userid=42&token=hunter2, not the URL",
    "https://lms.invalid/mod/quiz/view.php?id=42, not the URL",
    "https://lms.invalid/courses/7/assignments, not the URL",
    "hunter2 x, not the URL"
  })
  void anythingElseIsRefusedAndNotQuoted(String pasted, String cause) {
    assertThatThrownBy(() -> AssignmentPage.parse(pasted))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("hunter2");
  }
}
