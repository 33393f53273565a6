package taba.grader.engine.rules;

import org.jspecify.annotations.Nullable;

/**
 * An immutable stack of running routines or loops, innermost first.
 *
 * @param site the routine or the loop
 * @param waiting how many routines still had work to do when this one was entered
 */
record CallPath(int site, Cycle cycle, int waiting, @Nullable CallPath outer) {
  /** The part of the path from the innermost entry for this site outward; null if it has none. */
  static @Nullable CallPath find(@Nullable CallPath path, int site) {
    CallPath found = path;
    while (found != null && found.site != site) {
      found = found.outer;
    }
    return found;
  }
}
