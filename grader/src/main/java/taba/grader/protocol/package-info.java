/** What the controller and a worker say to each other, and how it is written down. */
@NullMarked
package taba.grader.protocol;

import org.jspecify.annotations.NullMarked;
