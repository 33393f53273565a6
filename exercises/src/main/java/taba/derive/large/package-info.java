/**
 * The large inputs on which any exercise's answers are checked, and how they shrink. It is not
 * public surface.
 */
@NullMarked
package taba.derive.large;

import org.jspecify.annotations.NullMarked;
