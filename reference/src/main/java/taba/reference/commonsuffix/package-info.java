/** §6.2: the longest common suffix of two lists. */
@NullMarked
package taba.reference.commonsuffix;

import org.jspecify.annotations.NullMarked;
