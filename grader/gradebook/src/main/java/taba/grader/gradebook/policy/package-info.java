/**
 * Turns the scores that a batch earned into final ones: each student's due date, the late rule, the
 * sheet of adjustments, and the record of them in the results folder.
 */
@NullMarked
package taba.grader.gradebook.policy;

import org.jspecify.annotations.NullMarked;
