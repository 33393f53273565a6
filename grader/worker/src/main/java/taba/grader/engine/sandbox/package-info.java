/** The parts of the JDK that student code may reach. */
@NullMarked
package taba.grader.engine.sandbox;

import org.jspecify.annotations.NullMarked;
