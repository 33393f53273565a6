/** Writes the Maven project that students start from. */
@NullMarked
package taba.grader.packaging.starter;

import org.jspecify.annotations.NullMarked;
