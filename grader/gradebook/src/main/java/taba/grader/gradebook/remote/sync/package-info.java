/**
 * The steps of {@code taba sync}: fetch submissions, plan changes, send, verify and record them.
 */
@NullMarked
package taba.grader.gradebook.remote.sync;

import org.jspecify.annotations.NullMarked;
