/** A closing exercise: reversing a list without an accumulator. */
@NullMarked
package taba.reference.reverse;

import org.jspecify.annotations.NullMarked;
