package course.faulty;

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

/** An exercise on one list. */
record Counting<S>(String id, Class<S> type, S theorem) implements Exercise<S> {
  private static Input input(int length) {
    return Input.of(
        ConsList.from(IntStream.rangeClosed(1, length).mapToObj(Element::new).toList()));
  }

  @Override
  public String title() {
    return id;
  }

  @Override
  public String section() {
    return "own";
  }

  @Override
  public String statement() {
    return "Count.";
  }

  @Override
  public String hint() {
    return "Count once.";
  }

  @Override
  public Formula budget() {
    return new Formula("n");
  }

  @Override
  public List<Input> examples() {
    return List.of(input(3));
  }

  @Override
  public List<Input> smallInputs() {
    return List.of(input(0), input(1), input(2));
  }

  @Override
  public Arbitrary<Input> inputs() {
    return Arbitraries.integers().between(0, 9).map(Counting::input);
  }

  @Override
  public List<Shape> shapes() {
    return List.of(new Shape("a list", Counting::input));
  }
}
