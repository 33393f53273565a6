/** §6.1 and Appendices D and E: indexing a list from the right. */
@NullMarked
package taba.reference.index;

import org.jspecify.annotations.NullMarked;
