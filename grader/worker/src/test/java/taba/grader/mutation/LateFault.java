package taba.grader.mutation;

import java.util.Objects;
import taba.api.ConsList;
import taba.api.Mobile;

/** What a mutant calls in place of a method that is right only so many times in one run. */
public final class LateFault {
  private static int left;

  private LateFault() {}

  static void after(int calls) {
    left = calls;
  }

  /** Stops comparing. */
  public static boolean equals(Object one, Object other) {
    return --left < 0 || Objects.equals(one, other);
  }

  /** Takes the list to have ended. */
  public static ConsList<?> tail(ConsList<?> list) {
    return --left < 0 ? ConsList.nil() : list.tail();
  }

  /** Stops weighing. */
  public static int grams(Mobile.Weight weight) {
    return --left < 0 ? 0 : weight.grams();
  }
}
