package taba.grader.model;

import java.io.Serializable;
import java.util.List;

/**
 * The exact calls of one run, with no slack and no loop set aside as straight-line code.
 *
 * @param sizes the sizes of the input
 * @param claimed the value of the formula that the count is compared with
 * @param negative whether the right answer is false or an empty Optional
 */
public record CallCount(
    String input, List<Integer> sizes, long calls, long claimed, boolean negative)
    implements Serializable {}
