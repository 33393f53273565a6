/** A closing exercise: recognising a list's stuttered reverse. The article gives no solution. */
@NullMarked
package taba.reference.stutter;

import org.jspecify.annotations.NullMarked;
