/** The code that instrumented classes call. It counts, stops and records a run, on one thread. */
@NullMarked
package taba.grader.engine.probe;

import org.jspecify.annotations.NullMarked;
