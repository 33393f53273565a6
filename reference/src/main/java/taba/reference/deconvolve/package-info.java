/** A closing exercise: undoing a convolution. The article gives no solution. */
@NullMarked
package taba.reference.deconvolve;

import org.jspecify.annotations.NullMarked;
