/** Formats exercise statements for the terminal and the starter project. */
@NullMarked
package taba.grader.assignment.statement;

import org.jspecify.annotations.NullMarked;
