/**
 * §1 names the Catalan numbers from Danvy and Goldberg's earlier article. The programs are ours.
 */
@NullMarked
package taba.reference.catalan;

import org.jspecify.annotations.NullMarked;
