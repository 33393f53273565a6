/** Says what an exercise asks, for the terminal and for the starter. */
@NullMarked
package taba.grader.assignment.statement;

import org.jspecify.annotations.NullMarked;
