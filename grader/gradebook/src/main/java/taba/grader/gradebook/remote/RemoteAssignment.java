package taba.grader.gradebook.remote;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An assignment's settings in the LMS.
 *
 * @param anonymous whether the LMS hides the students' names from graders
 * @param deductsForLateness whether the LMS takes points off late work by itself
 * @param takesExtraCredit whether a grade may be above the maximum
 * @param replacesFeedback whether a new comment or file takes the place of those that are there
 * @param releaseRefusal why taba cannot release this assignment's grades, if it cannot
 * @param notes what the instructor should know about these settings
 */
public record RemoteAssignment(
    String system,
    String title,
    BigDecimal maximum,
    boolean anonymous,
    boolean deductsForLateness,
    boolean takesExtraCredit,
    boolean takesComments,
    boolean takesFiles,
    boolean replacesFeedback,
    @Nullable String releaseRefusal,
    List<String> notes) {}
