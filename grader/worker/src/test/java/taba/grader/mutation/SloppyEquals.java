package taba.grader.mutation;

/** What mutants call in place of {@code equals}. */
public final class SloppyEquals {
  private SloppyEquals() {}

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
