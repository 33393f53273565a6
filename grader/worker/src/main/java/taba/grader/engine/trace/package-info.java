/** Turns a small recorded run into the article's notation and into the data for its picture. */
@NullMarked
package taba.grader.engine.trace;

import org.jspecify.annotations.NullMarked;
