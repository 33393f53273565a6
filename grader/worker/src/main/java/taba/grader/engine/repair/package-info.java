/** Finds the line of a slip, by trying small edits on a failing solution until one passes. */
@NullMarked
package taba.grader.engine.repair;

import org.jspecify.annotations.NullMarked;
