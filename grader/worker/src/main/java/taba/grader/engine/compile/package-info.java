/**
 * Compiles a submission's sources in memory. A broken file fails only the exercises that need it.
 */
@NullMarked
package taba.grader.engine.compile;

import org.jspecify.annotations.NullMarked;
