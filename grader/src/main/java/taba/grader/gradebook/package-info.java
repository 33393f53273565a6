/** Turns a class's scores into the file that a gradebook takes, and says who is not in it. */
@NullMarked
package taba.grader.gradebook;

import org.jspecify.annotations.NullMarked;
