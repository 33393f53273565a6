/** Reads what Moodle writes in the teacher's language: names, dates, statuses and columns. */
@NullMarked
package taba.grader.gradebook.moodle;

import org.jspecify.annotations.NullMarked;
