/** Gathers what the instructor's review needs of a solution, once its verdict is settled. */
@NullMarked
package taba.grader.engine.review;

import org.jspecify.annotations.NullMarked;
