/** Class files in, class files with probes out. Nothing here loads or runs student code. */
@NullMarked
package taba.grader.engine.instrument;

import org.jspecify.annotations.NullMarked;
