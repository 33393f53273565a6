/**
 * Appendix D: the first and the last element, with the helper local or global (lambda lifting) and
 * called in tail position or not (lightweight fusion).
 */
@NullMarked
package taba.reference.firstandlast;

import org.jspecify.annotations.NullMarked;
