/**
 * The code that instrumented classes call. It counts and stops a run, on one thread, and tells a
 * recorder what happens.
 */
@NullMarked
package taba.grader.engine.probe;

import org.jspecify.annotations.NullMarked;
