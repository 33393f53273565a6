/** Takes one submission or a whole class from the intake, past the judges, to the results. */
@NullMarked
package taba.grader.run;

import org.jspecify.annotations.NullMarked;
