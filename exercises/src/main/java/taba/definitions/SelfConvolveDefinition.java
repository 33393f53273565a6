package taba.definitions;

import static taba.definitions.Lists.reversed;
import static taba.definitions.Lists.zip;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

final class SelfConvolveDefinition extends OneListDefinition<SelfConvolve> {
  SelfConvolveDefinition() {
    super("self-convolve", "Convolve a list with itself", "§2", SelfConvolve.class);
  }

  @Override
  public String statement() {
    return """
        Given a list `[x1, x2, …, xn]`, pair each element with its mirror image:
        `[(x1, xn), (x2, xn-1), …, (xn, x1)]`. The first components spell the list and the second
        components spell its reverse. You do not know the length in advance.
        """;
  }

  @Override
  public String hint() {
    return "The calls meet the elements from first to last, and the returns meet them from last to first. What could each return hand to the next, besides the pairs so far?";
  }

  @Override
  public SelfConvolve theorem() {
    return SelfConvolveDefinition::selfConvolve;
  }

  static <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return zip(vs.toList(), reversed(vs.toList()));
  }
}
