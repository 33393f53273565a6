/**
 * The results folder and its JSON formats: written atomically, and readable by every later release.
 */
@NullMarked
package taba.grader.report.store;

import org.jspecify.annotations.NullMarked;
