/** The results folder and its JSON formats: written atomically, and readable for ever. */
@NullMarked
package taba.grader.report.store;

import org.jspecify.annotations.NullMarked;
