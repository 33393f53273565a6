/** The probes and names that only the stepper needs. They are left out where no page is written. */
@NullMarked
package taba.grader.engine.instrument.steps;

import org.jspecify.annotations.NullMarked;
