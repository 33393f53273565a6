package taba.grader.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The number of calls at one size of input: a point of a report's growth chart.
 *
 * @param size the largest of the input's sizes
 * @param reference what the reference solution makes; null in the students' edition
 */
public record CallsAtSize(int size, long calls, long budget, @Nullable Long reference)
    implements Serializable {}
