/**
 * Program slicing: takes out of a solution the code that has no bearing on its answer, such as
 * printing and logging. A slice counts only if it still passes every trial, so the analysis may
 * guess where the JDK's behaviour is unknown.
 */
@NullMarked
package taba.grader.engine.slice;

import org.jspecify.annotations.NullMarked;
