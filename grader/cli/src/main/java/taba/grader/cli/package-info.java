/** The command line: one class for each command. */
@NullMarked
package taba.grader.cli;

import org.jspecify.annotations.NullMarked;
