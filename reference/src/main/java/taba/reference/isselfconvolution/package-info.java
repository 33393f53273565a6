/** A closing exercise: recognising a self-convolution. The article gives no solution. */
@NullMarked
package taba.reference.isselfconvolution;

import org.jspecify.annotations.NullMarked;
