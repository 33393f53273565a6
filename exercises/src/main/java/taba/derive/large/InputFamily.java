package taba.derive.large;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Shrinkable;
import taba.spi.Input;

/** Inputs of one kind at any size, each as it is or with one change. */
public interface InputFamily {
  /** The place of an input that has no change. */
  double UNCHANGED = -1;

  /**
   * The input of about that size, or empty if the exercise admits none.
   *
   * @param place where the change is, from 0 at the front to below 1 at the end
   * @param seed decides whatever else varies
   */
  Optional<Shrinkable<Input>> at(int size, double place, long seed);

  /** An exercise that knows which changes leave its inputs valid. */
  interface Source {
    /**
     * The first is the family in which one change is likeliest to decide the answer. For trees, the
     * second is a deep one.
     */
    List<InputFamily> families();
  }
}
