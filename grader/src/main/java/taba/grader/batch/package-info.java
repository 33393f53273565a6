/** Takes one submission or a whole class from the intake, past the judges, to the results. */
@NullMarked
package taba.grader.batch;

import org.jspecify.annotations.NullMarked;
