/** How arguments and answers are written in reports and typed on the command line. */
@NullMarked
package taba.grader.support.notation;

import org.jspecify.annotations.NullMarked;
