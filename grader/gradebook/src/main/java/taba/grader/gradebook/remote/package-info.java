/** What {@code taba sync} needs of an LMS's web API, in terms that are the same for every LMS. */
@NullMarked
package taba.grader.gradebook.remote;

import org.jspecify.annotations.NullMarked;
