/** Grades the reference programs and compares what the grader finds with what they declare. */
@NullMarked
package taba.grader.batch.verify;

import org.jspecify.annotations.NullMarked;
