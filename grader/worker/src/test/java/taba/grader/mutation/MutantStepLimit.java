package taba.grader.mutation;

/** Ends a mutant that would run for ever. Mutants call it at every method entry and jump. */
public final class MutantStepLimit {
  private static int left = Integer.MAX_VALUE;

  private MutantStepLimit() {}

  static void allow(int steps) {
    left = steps;
  }

  public static void take() {
    if (--left < 0) {
      throw new IllegalStateException("The mutant does not finish");
    }
  }
}
