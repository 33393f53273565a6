/**
 * Describes lists, trees and other values by reflection, so that the rest of the grader need name
 * none of their types. It is not public surface.
 *
 * <p>Nothing here loads a class of {@code taba.api}, which the worker must first instrument. Fields
 * are read directly, so no probe sees it, and values are walked with a stack on the heap, so their
 * depth is no limit.
 */
@NullMarked
package taba.schema;

import org.jspecify.annotations.NullMarked;
