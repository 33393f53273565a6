package taba.grader.engine.probe;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.schema.Schema;

/**
 * Stands in for == and != on references. To find out whether such a test is the cause of a wrong
 * answer, a run can be repeated with equal values counting as identical.
 */
public final class IdentityTests {
  /** What was equal without being identical. */
  public enum Operands {
    EMPTY_LISTS,
    BOXED_NUMBERS,
    ELEMENTS
  }

  /** By site, the tests that came out differently; null unless a run is being repeated. */
  private static @Nullable Map<Integer, Operands> changed;

  private IdentityTests() {}

  /** Runs with equals in place of ==, and gives the sites at which that made a difference. */
  public static Map<Integer, Operands> withEquals(Runnable run) {
    Map<Integer, Operands> sites = new LinkedHashMap<>();
    changed = sites;
    try {
      run.run();
    } finally {
      changed = null;
    }
    return sites;
  }

  public static boolean same(@Nullable Object one, @Nullable Object other, int site) {
    if (one == other || changed == null || one == null) {
      return one == other;
    }
    // Comparing two nodes by identity asks for a position in a list or a tree, which is no mistake.
    Schema schema = one instanceof GivenObject ? Schema.ofValue(one).orElse(null) : null;
    boolean empty = schema != null && schema.empty().filter(nil -> nil.isInstance(one)).isPresent();
    if ((schema != null && !empty) || !one.equals(other)) {
      return false;
    }
    Operands operands =
        empty
            ? Operands.EMPTY_LISTS
            : one instanceof Number ? Operands.BOXED_NUMBERS : Operands.ELEMENTS;
    changed.putIfAbsent(site, operands);
    return true;
  }
}
