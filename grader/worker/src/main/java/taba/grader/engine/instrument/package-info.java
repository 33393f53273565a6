/**
 * Rewrites class files to add probes and the sandbox's checks. Nothing here loads or runs student
 * code. {@link taba.grader.engine.instrument.Instrumenter} is the way in.
 *
 * <p>Byte Buddy generates the classes of lambdas, and the code that boxes and converts values. The
 * student's own methods are edited in ASM's tree, since most probes go between their instructions.
 * docs/performance.md gives the method behind the costs that comments here state.
 */
@NullMarked
package taba.grader.engine.instrument;

import org.jspecify.annotations.NullMarked;
