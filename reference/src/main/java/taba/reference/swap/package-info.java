/**
 * Four closing exercises: reversing every other element. The article gives no solutions. Each call
 * takes two cells, so the end of the list shows the parity of its length, and on the way back a
 * cursor from the front supplies the elements that move.
 */
@NullMarked
package taba.reference.swap;

import org.jspecify.annotations.NullMarked;
