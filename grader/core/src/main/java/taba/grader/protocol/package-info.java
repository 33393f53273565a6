/** The messages between the controller and a worker, and the channel that carries them. */
@NullMarked
package taba.grader.protocol;

import org.jspecify.annotations.NullMarked;
