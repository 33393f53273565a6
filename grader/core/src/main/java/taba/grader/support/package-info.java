/** Helpers for text and files that several packages share. */
@NullMarked
package taba.grader.support;

import org.jspecify.annotations.NullMarked;
