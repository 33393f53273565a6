/** Reads, validates and writes the assignment file. */
@NullMarked
package taba.grader.assignment;

import org.jspecify.annotations.NullMarked;
