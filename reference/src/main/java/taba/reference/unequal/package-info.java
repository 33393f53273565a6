/** §7: convolving lists of unequal lengths. */
@NullMarked
package taba.reference.unequal;

import org.jspecify.annotations.NullMarked;
