package taba.grader.engine.recording;

import java.util.Map;

/**
 * What a run did that only some exercises forbid. Each map gives, by site, how often.
 *
 * @param writes the writes to the input
 * @param newNodes the nodes made, where the exercise forbids that
 * @param libraryLoops the calls that run a stream or a forEach
 */
public record Effects(
    Map<Integer, Integer> writes,
    Map<Integer, Integer> newNodes,
    Map<Integer, Integer> libraryLoops) {
  public static final Effects NONE = new Effects(Map.of(), Map.of(), Map.of());
}
