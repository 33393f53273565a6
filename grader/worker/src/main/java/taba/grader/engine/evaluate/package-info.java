/** Takes one submission through the trials and the rules, to a finding for each exercise. */
@NullMarked
package taba.grader.engine.evaluate;

import org.jspecify.annotations.NullMarked;
