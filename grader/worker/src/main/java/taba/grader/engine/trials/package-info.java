/** Loads a student's instrumented classes and calls them on an exercise's inputs. */
@NullMarked
package taba.grader.engine.trials;

import org.jspecify.annotations.NullMarked;
