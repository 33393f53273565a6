/** Compiles an exercise that is written in one file to an exercise JAR. */
@NullMarked
package taba.grader.assignment.source;

import org.jspecify.annotations.NullMarked;
