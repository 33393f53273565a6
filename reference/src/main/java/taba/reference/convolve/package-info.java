/**
 * §4: convolving two lists. Family cnv walks one list on the way there; cnw walks both and stops at
 * once on unequal lengths. Version 1 comes back over the second list and accumulates the pairs;
 * version 2 comes back over the first and conses around a call. Cb is continuation-based, Fo is
 * first-order, Lfi is "lightweight fission": the walk returns its continuation. Version 2 has no
 * direct style without shift and reset, which Java lacks. The article calls {@code resume}
 * "continue", a keyword in Java.
 */
@NullMarked
package taba.reference.convolve;

import org.jspecify.annotations.NullMarked;
