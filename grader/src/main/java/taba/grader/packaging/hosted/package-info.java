/** Packs the grader to run elsewhere, and speaks the hosted platforms' result formats. */
@NullMarked
package taba.grader.packaging.hosted;

import org.jspecify.annotations.NullMarked;
