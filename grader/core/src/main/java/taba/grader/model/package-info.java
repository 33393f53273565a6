/** The values that pass from one stage of the grader to the next. */
@NullMarked
package taba.grader.model;

import org.jspecify.annotations.NullMarked;
