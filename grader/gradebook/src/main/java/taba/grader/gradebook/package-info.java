/** Exports a batch's scores as a gradebook file, and reports who is missing from it. */
@NullMarked
package taba.grader.gradebook;

import org.jspecify.annotations.NullMarked;
