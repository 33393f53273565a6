/** Appendix E: listing the prefixes of a list, by applying a continuation more than once. */
@NullMarked
package taba.reference.prefixes;

import org.jspecify.annotations.NullMarked;
