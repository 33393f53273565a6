/** The client of Moodle's web services. */
@NullMarked
package taba.grader.gradebook.remote.moodle;

import org.jspecify.annotations.NullMarked;
