package taba.grader.engine.recorder;

import org.jspecify.annotations.Nullable;

/**
 * What one recorded call is given.
 *
 * @param arguments the objects that the call gets
 * @param nodes the nodes of those very objects
 * @param original what they were copied from; null if they are immutable, and so were not copied
 * @param inPlace whether the exercise forbids new nodes
 */
@SuppressWarnings("ArrayRecordComponent") // It is the array that Method.invoke takes.
public record RunInput(
    @Nullable Object[] arguments,
    InputNodes nodes,
    @Nullable Object @Nullable [] original,
    boolean inPlace) {}
