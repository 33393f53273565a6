/** §2: convolving a list with itself, the first example of There and Back Again. */
@NullMarked
package taba.reference.selfconvolve;

import org.jspecify.annotations.NullMarked;
