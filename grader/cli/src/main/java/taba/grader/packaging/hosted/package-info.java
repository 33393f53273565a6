/** Packages the grader for hosted platforms, and writes results in their formats. */
@NullMarked
package taba.grader.packaging.hosted;

import org.jspecify.annotations.NullMarked;
