/** Turns results into points, and removes the feedback that an assignment does not show. */
@NullMarked
package taba.grader.report.score;

import org.jspecify.annotations.NullMarked;
