/** Chooses the sources and class files that count among a student's files. */
@NullMarked
package taba.grader.intake.select;

import org.jspecify.annotations.NullMarked;
