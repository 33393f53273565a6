/** Chooses which of a student's sources and class files are graded. */
@NullMarked
package taba.grader.intake.select;

import org.jspecify.annotations.NullMarked;
