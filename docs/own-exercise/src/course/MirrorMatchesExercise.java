package course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import taba.api.ConsList;
import taba.spi.Element;
import taba.spi.Exercise;
import taba.spi.Formula;
import taba.spi.Input;
import taba.spi.Shape;

final class MirrorMatchesExercise implements Exercise<MirrorMatches> {
  @Override
  public String id() {
    return "mirror-matches";
  }

  @Override
  public String title() {
    return "Elements that match their mirror image";
  }

  @Override
  public String section() {
    return "Week 6";
  }

  @Override
  public Class<MirrorMatches> type() {
    return MirrorMatches.class;
  }

  @Override
  public String statement() {
    return "Count the positions at which `vs` and its reverse hold equal elements.";
  }

  @Override
  public String hint() {
    return "The returns meet the elements last to first. What could meet them first to last?";
  }

  /** Students get this code, so it is the obvious program and no solution. */
  @Override
  public MirrorMatches theorem() {
    return MirrorMatchesExercise::count;
  }

  private static <T> int count(ConsList<T> vs) {
    List<T> all = vs.toList();
    int last = all.size() - 1;
    return (int)
        IntStream.rangeClosed(0, last).filter(i -> all.get(i).equals(all.get(last - i))).count();
  }

  @Override
  public Formula budget() {
    return new Formula("n");
  }

  @Override
  public List<Input> examples() {
    return List.of(input(List.of(1, 2, 3, 1)), input(List.of(1, 2, 3)), input(List.of()));
  }

  /** Every list of up to four zeros and ones. */
  @Override
  public List<Input> smallInputs() {
    List<Input> inputs = new ArrayList<>();
    for (int length = 0; length <= 4; length++) {
      for (int bits = 0; bits < 1 << length; bits++) {
        int pattern = bits;
        inputs.add(input(IntStream.range(0, length).mapToObj(i -> pattern >> i & 1).toList()));
      }
    }
    return inputs;
  }

  /** With only three values, matches are common. */
  @Override
  public Arbitrary<Input> inputs() {
    return Arbitraries.integers().between(0, 2).list().ofMaxSize(12).map(this::input);
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("a list of distinct elements", n -> input(IntStream.range(0, n).boxed().toList())),
        new Shape("a list of equal elements", n -> input(Collections.nCopies(n - 1, 7))));
  }

  private Input input(List<Integer> values) {
    return Input.of(ConsList.from(values.stream().map(Element::new).toList()));
  }
}
