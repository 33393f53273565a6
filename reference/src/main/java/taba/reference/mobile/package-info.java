/** Appendix E: deciding whether a Calder mobile is balanced. */
@NullMarked
package taba.reference.mobile;

import org.jspecify.annotations.NullMarked;
