package taba.grader.gradebook.remote;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What to send for one student.
 *
 * @param before what the LMS held just now
 * @param comment null to leave the comment as it is
 * @param report the HTML report, or null to leave the files as they are
 * @param release whether the grade is to be released, which a client may leave to {@link
 *     LmsClient#release}
 */
public record GradeUpdate(
    Participant participant,
    GradeState before,
    BigDecimal grade,
    @Nullable String comment,
    @Nullable String report,
    boolean release) {}
