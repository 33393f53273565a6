/** The words that students read about a verdict, kept together. */
@NullMarked
package taba.grader.engine.feedback;

import org.jspecify.annotations.NullMarked;
