/**
 * Derives an exercise from its interface, and inputs from a method's parameter types. It is not
 * public surface.
 *
 * <p>A {@link taba.derive.Recipe} says what kind of input to make. From it comes a {@link
 * taba.derive.Draft}, in which each argument is a {@link taba.derive.Sketch}: a tree of numbered
 * nodes that can be mirrored, changed and shrunk whatever its type. Objects are made last.
 *
 * <p>No input depends on a solution, so a starter, which holds none, makes the same ones.
 */
@NullMarked
package taba.derive;

import org.jspecify.annotations.NullMarked;
