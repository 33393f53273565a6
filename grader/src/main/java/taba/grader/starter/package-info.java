/** Writes the Maven project that students start from. */
@NullMarked
package taba.grader.starter;

import org.jspecify.annotations.NullMarked;
