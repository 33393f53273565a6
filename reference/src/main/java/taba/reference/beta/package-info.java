/**
 * §1 names generalized beta redexes from Danvy and Goldberg's earlier article. The programs are
 * ours.
 */
@NullMarked
package taba.reference.beta;

import org.jspecify.annotations.NullMarked;
