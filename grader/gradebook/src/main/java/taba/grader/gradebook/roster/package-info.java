/** Matches submissions to the students on a roster. */
@NullMarked
package taba.grader.gradebook.roster;

import org.jspecify.annotations.NullMarked;
