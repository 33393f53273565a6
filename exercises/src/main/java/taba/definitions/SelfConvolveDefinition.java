package taba.definitions;

import static taba.definitions.InputLists.reversed;
import static taba.definitions.InputLists.zip;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

/** The definition of the exercise {@code self-convolve}. */
final class SelfConvolveDefinition extends OneListDefinition<SelfConvolve> {
  SelfConvolveDefinition() {
    super("self-convolve", "Convolve a list with itself", "§2", SelfConvolve.class);
  }

  @Override
  public String statement() {
    return """
        Given a list `[x1, x2, …, xn]`, pair each element with the one equally far from the other
        end: `[(x1, xn), (x2, xn-1), …, (xn, x1)]`. The first components are the list, and the
        second components are its reverse. You do not know the length in advance.
        """;
  }

  @Override
  public String hint() {
    return "The calls meet the elements from first to last, and the returns meet them from last "
        + "to first. Let each return pass on two things: the pairs so far, and the part of the "
        + "list that the returns have not used yet.";
  }

  @Override
  public SelfConvolve theorem() {
    return SelfConvolveDefinition::selfConvolve;
  }

  static <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return zip(vs.toList(), reversed(vs.toList()));
  }
}
