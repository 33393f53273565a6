/** One interface for each exercise: what students implement. */
@NullMarked
package taba.exercises;

import org.jspecify.annotations.NullMarked;
