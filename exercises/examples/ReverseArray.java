import taba.spi.*;

/**
 * Reverse an array in place, without a loop.
 *
 * <p>So [1, 2, 3, 4] becomes [4, 3, 2, 1].
 *
 * @hint Swap the two ends. A helper with an index or two can do the rest.
 */
@Allow({Rule.MUTATION})
@Forbid({Rule.LOOPS})
@Budget("n + 1")
public interface ReverseArray {
  void reverseArray(int[] values);

  @Solution
  class SwapsTheEnds implements ReverseArray {
    public void reverseArray(int[] values) {
      swap(values, 0, values.length - 1);
    }

    private void swap(int[] values, int left, int right) {
      if (left >= right) return;
      int saved = values[left];
      values[left] = values[right];
      values[right] = saved;
      swap(values, left + 1, right - 1);
    }
  }

  @NonSolution(breaks = {Rule.LOOPS})
  class SwapsInALoop implements ReverseArray {
    public void reverseArray(int[] values) {
      for (int left = 0, right = values.length - 1; left < right; left++, right--) {
        int saved = values[left];
        values[left] = values[right];
        values[right] = saved;
      }
    }
  }
}
