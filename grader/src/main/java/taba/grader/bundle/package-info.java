/** Packs the grader to run elsewhere, and speaks the hosted platforms' result formats. */
@NullMarked
package taba.grader.bundle;

import org.jspecify.annotations.NullMarked;
