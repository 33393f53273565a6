/** Applies the course's due date, late rule and adjustments to the scores that a batch earned. */
@NullMarked
package taba.grader.gradebook.policy;

import org.jspecify.annotations.NullMarked;
