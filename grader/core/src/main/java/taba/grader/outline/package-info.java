/** Reads what a source or class file declares, without compiling or loading it. */
@NullMarked
package taba.grader.outline;

import org.jspecify.annotations.NullMarked;
