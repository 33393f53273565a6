/** The client of Canvas's REST API. */
@NullMarked
package taba.grader.gradebook.remote.canvas;

import org.jspecify.annotations.NullMarked;
