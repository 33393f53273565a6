/**
 * Finds each student's work in a download and unpacks it in memory. Nothing here loads a student's
 * class or writes a file.
 */
@NullMarked
package taba.grader.intake;

import org.jspecify.annotations.NullMarked;
