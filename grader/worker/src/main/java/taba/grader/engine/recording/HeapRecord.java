package taba.grader.engine.recording;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a run made or touched, numbered from 0 in the order in which they were met. A
 * time is the number of events that had happened.
 *
 * @param count how many there are
 * @param madeAt the time at which each was met
 * @param result those that the answer reaches
 * @param snapshots the links between them, when the run ended and, if they can change, at each end
 *     passed
 * @param peaks the fullest that the objects outside the result have been
 */
@SuppressWarnings("ArrayRecordComponent") // Boxed numbers would cost more than the run itself.
public record HeapRecord(
    int count, int[] madeAt, BitSet result, List<Snapshot> snapshots, List<Peak> peaks) {

  /** The objects made so far in the run, in the order of their numbers. */
  public record Snapshot(List<Item> items) {}

  /**
   * One object at one moment.
   *
   * @param weight how many cells it counts as
   * @param cursors how many nodes of the input it holds
   * @param applicable whether it could be a closure
   */
  public record Item(
      int number, String type, int site, int weight, int cursors, int[] links, boolean applicable) {

    public static int weight(List<Item> items) {
      int weight = 0;
      for (Item item : items) {
        weight += item.weight();
      }
      return weight;
    }
  }

  /**
   * Something that held {@code size} things at once, first met at {@code site}.
   *
   * @param cursors how many of them were nodes of the input
   * @param lifetime null for something that cannot grow, such as a string
   */
  public record Peak(
      String type, String unit, int site, int size, int cursors, @Nullable Lifetime lifetime) {}

  /** The times at which a container grew and was used. */
  public record Lifetime(int firstGrew, int lastGrew, int lastUsed) {}
}
