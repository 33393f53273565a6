/** Shows reports, batch results and progress on a terminal, whatever its encoding. */
@NullMarked
package taba.grader.report.terminal;

import org.jspecify.annotations.NullMarked;
