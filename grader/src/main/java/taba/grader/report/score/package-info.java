/** Turns findings into points, and keeps back the feedback that an assignment does not show. */
@NullMarked
package taba.grader.report.score;

import org.jspecify.annotations.NullMarked;
