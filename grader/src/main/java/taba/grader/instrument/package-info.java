/** Class files in, class files with probes out. Nothing here loads or runs student code. */
@NullMarked
package taba.grader.instrument;

import org.jspecify.annotations.NullMarked;
