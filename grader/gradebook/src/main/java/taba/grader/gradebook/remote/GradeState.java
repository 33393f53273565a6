package taba.grader.gradebook.remote;

import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the LMS holds for one student at one moment.
 *
 * @param workVersion the {@link SubmittedWork#version} of the latest work
 * @param slot tells apart the grades of one student, where the LMS keeps one for each attempt
 * @param grade as it was entered, before any deduction by the LMS
 * @param flags what else is so
 * @param feedback null if there may be some that the LMS does not show
 * @param stamp differs after each save of feedback
 * @param workflowState Moodle's marking workflow state, or empty
 * @param lock why the LMS would ignore a grade, if it would
 * @param gradebook what the gradebook shows, if that is known and is another number than the grade
 * @param earlierGrade the last grade of an earlier attempt, where the LMS keeps one for each
 */
public record GradeState(
    String workVersion,
    int slot,
    @Nullable BigDecimal grade,
    Set<Flag> flags,
    @Nullable RemoteFeedback feedback,
    String stamp,
    String workflowState,
    @Nullable String lock,
    @Nullable BigDecimal gradebook,
    @Nullable BigDecimal earlierGrade) {

  /** A fact about a grade. */
  public enum Flag {
    EXCUSED,
    /** The LMS gave the grade by itself, for missing work. */
    AUTOMATIC,
    /** The student cannot see the grade until it is released or posted. */
    UNRELEASED,
    /** The student sees an earlier grade, which a save without a release would hide. */
    SAVING_HIDES,
    /** Moodle does not show whether there is a rubric, under which a save erases the grade. */
    SAVING_MAY_ERASE,
    /** The grade must be saved again to count: it is for older work, or is not in the gradebook. */
    STALE,
    /** The work has changed since the grade was given. */
    PREDATES_WORK
  }

  public boolean is(Flag flag) {
    return flags.contains(flag);
  }

  public boolean hasGrade(BigDecimal points) {
    return grade != null && grade.compareTo(points) == 0;
  }
}
