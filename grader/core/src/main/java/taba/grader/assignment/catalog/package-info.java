/** Finds the exercises and reference programs, built in or in an instructor's JARs. */
@NullMarked
package taba.grader.assignment.catalog;

import org.jspecify.annotations.NullMarked;
