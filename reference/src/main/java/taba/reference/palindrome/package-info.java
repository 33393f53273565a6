/** §1 names this problem from Danvy and Goldberg's earlier article. The programs are ours. */
@NullMarked
package taba.reference.palindrome;

import org.jspecify.annotations.NullMarked;
