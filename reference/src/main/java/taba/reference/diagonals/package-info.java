/**
 * Two problems that convolve a stretch of one list with a stretch of another, once for each
 * diagonal of their grid: multiplying polynomials (§1) and the breadth-first Cartesian product
 * (§7). The article only names them, and the programs are ours.
 */
@NullMarked
package taba.reference.diagonals;

import org.jspecify.annotations.NullMarked;
