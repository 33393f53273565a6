/** HTTP for an LMS's web API: where the token may go, time-outs, size limits and retries. */
@NullMarked
package taba.grader.gradebook.remote.http;

import org.jspecify.annotations.NullMarked;
