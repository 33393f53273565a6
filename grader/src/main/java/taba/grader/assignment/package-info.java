/** Reads the assignment file, however an editor saved it, and writes one. */
@NullMarked
package taba.grader.assignment;

import org.jspecify.annotations.NullMarked;
