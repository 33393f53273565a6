package taba.grader.engine.mutation;

/** What mutants call in place of {@code equals}. Each mutant has a copy among its classes. */
public final class SloppyEquals {
  private SloppyEquals() {}

  @SuppressWarnings("ReferenceEquality") // That is the mistake which it stands for.
  public static boolean identical(Object one, Object other) {
    return one == other;
  }

  public static boolean sameHash(Object one, Object other) {
    return one.hashCode() == other.hashCode();
  }

  public static boolean sameText(Object one, Object other) {
    return String.valueOf(one).equals(String.valueOf(other));
  }

  public static boolean always(Object one, Object other) {
    return true;
  }
}
