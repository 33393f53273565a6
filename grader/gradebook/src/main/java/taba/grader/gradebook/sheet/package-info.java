/** Reads and edits CSV sheets, keeping every other byte as it was. */
@NullMarked
package taba.grader.gradebook.sheet;

import org.jspecify.annotations.NullMarked;
