/** The process that runs student code. It answers the controller's requests, one at a time. */
@NullMarked
package taba.grader.engine;

import org.jspecify.annotations.NullMarked;
