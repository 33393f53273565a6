/** Draws a report, or a batch's results, as one HTML page that needs nothing else. */
@NullMarked
package taba.grader.report.html;

import org.jspecify.annotations.NullMarked;
