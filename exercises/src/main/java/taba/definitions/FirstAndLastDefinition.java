package taba.definitions;

import static taba.definitions.InputLists.range;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;
import taba.spi.Input;
import taba.spi.Style;

/** The definition of the exercise {@code first-and-last}. */
final class FirstAndLastDefinition extends OneListDefinition<FirstAndLast> {
  FirstAndLastDefinition() {
    super("first-and-last", "The first and the last element", "App. D", FirstAndLast.class);
  }

  @Override
  public String statement() {
    return """
        Pair the first element of a list with its last. In a list of one element, that element is
        both. For the empty list, return `Optional.empty()`.
        """;
  }

  @Override
  public String hint() {
    return "Remember the first element while you walk to the last. You need neither the length "
        + "nor the reverse.";
  }

  @Override
  public FirstAndLast theorem() {
    return FirstAndLastDefinition::firstAndLast;
  }

  private static <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    List<T> xs = vs.toList();
    return xs.isEmpty() ? Optional.empty() : Optional.of(Pair.of(xs.get(0), xs.get(xs.size() - 1)));
  }

  @Override
  public List<Input> examples() {
    return List.of(input(range(1, 4)), input(range(1, 1)), input(List.of()));
  }

  /** The last element is found on the way there, so no way back is needed. */
  @Override
  public Set<Style> styles() {
    return EnumSet.allOf(Style.class);
  }
}
