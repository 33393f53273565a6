/** The words that students read about a verdict, kept together. */
@NullMarked
package taba.grader.feedback;

import org.jspecify.annotations.NullMarked;
