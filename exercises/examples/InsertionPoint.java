import taba.spi.*;

/**
 * Find where a key belongs in a sorted array.
 *
 * <p>The answer is the number of elements that are less than the key. So [1, 3, 3, 8] with the key 3
 * gives 1. The work may grow only with the logarithm of the length.
 *
 * @hint One look at the middle rules out half of the places.
 */
public interface InsertionPoint {
  int insertionPoint(@Ordered int[] sorted, int key);

  @Solution
  class BinarySearch implements InsertionPoint {
    public int insertionPoint(int[] sorted, int key) {
      int low = 0, high = sorted.length;
      while (low < high) {
        int middle = (low + high) / 2;
        if (sorted[middle] < key) low = middle + 1;
        else high = middle;
      }
      return low;
    }
  }

  @NonSolution
  class FromTheLeft implements InsertionPoint {
    public int insertionPoint(int[] sorted, int key) {
      int at = 0;
      while (at < sorted.length && sorted[at] < key) at++;
      return at;
    }
  }
}
