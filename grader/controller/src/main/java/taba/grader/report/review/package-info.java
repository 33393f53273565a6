/**
 * Looks at a graded class as a whole, for the instructor alone: what a person should review, and
 * which students took the same approach or made the same mistake. Nothing here changes a score.
 */
@NullMarked
package taba.grader.report.review;

import org.jspecify.annotations.NullMarked;
