package taba.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call of an exercise's method. Null is an empty list or tree. Each call gets
 * its own copy of those that are mutable.
 */
public record Input(List<@Nullable Object> arguments) {
  public Input {
    arguments = Collections.unmodifiableList(new ArrayList<>(arguments));
  }

  /** Java passes a lone null as no array at all, so that is taken as one argument. */
  public static Input of(@Nullable Object @Nullable ... arguments) {
    return new Input(Arrays.asList(arguments == null ? new Object[1] : arguments));
  }

  /**
   * The size of each list, term and mobile of taba.api among the arguments: a list's length, the
   * number of a term's leading abstractions (or, if it is an application, of its leading
   * applications), and the number of a mobile's nodes. If there is none of those, the number of
   * nodes of each other list or tree and the length of each array or string. Failing that too, the
   * values of the int arguments.
   */
  public List<Integer> sizes() {
    return Sizes.of(this);
  }
}
