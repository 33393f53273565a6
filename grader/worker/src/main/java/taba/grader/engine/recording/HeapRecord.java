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
 * @param peaks the fullest that collections, strings and arrays outside the result have been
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
   * @param applicable whether it could be a closure
   */
  public record Item(
      int number, String type, int site, int weight, int[] links, boolean applicable) {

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
   * @param lifetime null for a string or a number, which never changes
   */
  public record Peak(String type, String unit, int site, int size, @Nullable Lifetime lifetime) {}

  /** The times at which a container grew and was used. */
  public record Lifetime(int firstGrew, int lastGrew, int lastUsed) {}
}
