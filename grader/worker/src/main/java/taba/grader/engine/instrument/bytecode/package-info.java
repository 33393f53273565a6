/** Small helpers for reading and writing bytecode, which the rewriters share. */
@NullMarked
package taba.grader.engine.instrument.bytecode;

import org.jspecify.annotations.NullMarked;
