/** Grades one submission or a batch: hands each to a worker, scores it and stores the report. */
@NullMarked
package taba.grader.batch;

import org.jspecify.annotations.NullMarked;
