/** The controller's side of the worker JVMs: starts, watches and replaces them. */
@NullMarked
package taba.grader.batch.worker;

import org.jspecify.annotations.NullMarked;
