/** Reads files, folders and archives within limits. */
@NullMarked
package taba.grader.intake.archive;

import org.jspecify.annotations.NullMarked;
