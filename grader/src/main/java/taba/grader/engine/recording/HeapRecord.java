package taba.grader.engine.recording;

import java.util.BitSet;
import java.util.List;

/**
 * The objects that a run made or touched, numbered from 0 in the order in which they were met.
 *
 * @param count how many there are
 * @param result those that the answer reaches
 * @param looks the links between them, when each end was passed and when the run ended
 * @param peaks the fullest that collections, strings and arrays outside the result have been
 */
public record HeapRecord(int count, BitSet result, List<Snapshot> looks, List<Peak> peaks) {

  /** The objects made so far in the run, in the order of their numbers. */
  public record Snapshot(List<Item> items) {}

  /** One object at one moment. An array weighs as many as its filled slots, all else 1. */
  @SuppressWarnings("ArrayRecordComponent") // Boxed links would cost more than the run itself.
  public record Item(
      int number, String type, int site, int weight, int[] links, boolean applicable) {}

  /** Something that held {@code size} things at once, first met at {@code site}. */
  public record Peak(String type, String unit, int site, int size) {}
}
