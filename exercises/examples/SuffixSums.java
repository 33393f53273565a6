import taba.api.ConsList;
import taba.spi.*;

/**
 * Replace each number by the sum of itself and all that follow it.
 *
 * <p>So [1, 2, 3] gives [6, 5, 3]. Arithmetic is that of int.
 *
 * @hint Where in the answer for the tail is the sum of the tail?
 */
@Budget("n")
public interface SuffixSums {
  ConsList<Integer> suffixSums(ConsList<Integer> numbers);

  @Solution
  class OnTheWayBack implements SuffixSums {
    public ConsList<Integer> suffixSums(ConsList<Integer> numbers) {
      if (numbers.isEmpty()) return numbers;
      ConsList<Integer> rest = suffixSums(numbers.tail());
      return ConsList.cons(numbers.head() + (rest.isEmpty() ? 0 : rest.head()), rest);
    }
  }

  @NonSolution
  class SumsEachSuffix implements SuffixSums {
    public ConsList<Integer> suffixSums(ConsList<Integer> numbers) {
      return numbers.isEmpty() ? numbers : ConsList.cons(sum(numbers), suffixSums(numbers.tail()));
    }

    private int sum(ConsList<Integer> numbers) {
      return numbers.isEmpty() ? 0 : numbers.head() + sum(numbers.tail());
    }
  }
}
