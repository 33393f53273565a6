/**
 * Rewrites class files to add probes and the sandbox's checks. Nothing here loads or runs student
 * code. {@link taba.grader.engine.instrument.Instrumenter} is the way in.
 *
 * <p>Classes are read into ASM's tree and written with Byte Buddy's stack manipulations and ASM's
 * GeneratorAdapter. Where a comment gives the cost of another part of Byte Buddy, that is the
 * processor time it took beyond plain ASM on submissions made of corpus answers: for a batch, on
 * average over 300; for a check, in a new JVM with a class-data archive. Each is a share of the
 * time that docs/performance.md gives for one job or one check. Two points of a check's figure are
 * Byte Buddy's start-up, which the stack manipulations need anyway.
 */
@NullMarked
package taba.grader.engine.instrument;

import org.jspecify.annotations.NullMarked;
