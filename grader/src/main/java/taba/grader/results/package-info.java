/** The results folder and its JSON formats: written atomically, and readable for ever. */
@NullMarked
package taba.grader.results;

import org.jspecify.annotations.NullMarked;
