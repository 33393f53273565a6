/** Compiles a submission's sources in memory, so that a broken file costs only what needs it. */
@NullMarked
package taba.grader.engine.compile;

import org.jspecify.annotations.NullMarked;
