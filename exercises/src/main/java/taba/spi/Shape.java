package taba.spi;

import java.util.function.IntFunction;

/**
 * A family of inputs that differ only in size. No node may occur twice in one input, neither within
 * an argument nor across arguments, because the grader tells positions apart by identity.
 *
 * @param description completes "on …", such as "lists of equal length"
 * @param ofSize the input of about that size, for every size from 4 up
 */
public record Shape(String description, IntFunction<Input> ofSize) {}
