package taba.definitions;

import static taba.definitions.InputLists.range;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapEvensEvenLength;
import taba.exercises.SwapEvensOddLength;
import taba.exercises.SwapOddsEvenLength;
import taba.exercises.SwapOddsOddLength;
import taba.spi.Input;
import taba.spi.Shape;

/**
 * The base of the four exercises that reverse every other element of a list of odd or of even
 * length.
 */
abstract class SwapDefinition<S> extends OneListDefinition<S> {
  private enum Parity {
    EVEN("even", 0),
    ODD("odd", 1);

    final String word;
    final int remainder;

    Parity(String word, int remainder) {
      this.word = word;
      this.remainder = remainder;
    }
  }

  private final Parity indices;
  private final Parity length;

  private SwapDefinition(String id, String title, Class<S> type, Parity indices, Parity length) {
    super(id, title, "closing", type);
    this.indices = indices;
    this.length = length;
  }

  @Override
  public final String statement() {
    String statement =
        """
        Given a list of %2$s length, reverse the elements at %1$s indices among themselves and leave
        the others where they are. Indices start at 0. If the length is not %2$s, return
        `Optional.empty()`; you do not know the length in advance.
        """
            .formatted(indices.word, length.word);
    return length == Parity.ODD
        ? statement
        : statement
            + "\nThe article leaves this case for the reader to work out, so the statement is ours.\n";
  }

  @Override
  public final String hint() {
    return "Take two elements in each call, and the end of the list tells you whether its length "
        + "is even. The returns can walk the list again from the front to fetch the elements "
        + "that move.";
  }

  final <T> Optional<ConsList<T>> swap(ConsList<T> vs) {
    List<T> xs = vs.toList();
    if (xs.size() % 2 != length.remainder) {
      return Optional.empty();
    }
    Deque<T> moving = new ArrayDeque<>();
    for (int i = indices.remainder; i < xs.size(); i += 2) {
      moving.push(xs.get(i));
    }
    for (int i = indices.remainder; i < xs.size(); i += 2) {
      xs.set(i, moving.pop());
    }
    return Optional.of(ConsList.from(xs));
  }

  @Override
  public final List<Input> examples() {
    int odd = length.remainder;
    // Of three elements only one has an odd index, so nothing would move.
    int traced = indices == Parity.EVEN ? 4 - odd : 4 + odd;
    return List.of(input(range(0, traced)), input(range(0, 6 + odd)), input(range(0, 3 + odd)));
  }

  @Override
  public final List<Shape> shapes() {
    int odd = length.remainder;
    return List.of(
        new Shape(
            "a list of " + length.word + " length", size -> input(range(0, size / 2 * 2 - odd))),
        new Shape(
            "a list whose length is not " + length.word,
            size -> input(range(0, size / 2 * 2 - 1 + odd))));
  }

  static final class EvensOddLength extends SwapDefinition<SwapEvensOddLength> {
    EvensOddLength() {
      super(
          "swap-evens-odd-length",
          "Swap the even-indexed elements, odd length",
          SwapEvensOddLength.class,
          Parity.EVEN,
          Parity.ODD);
    }

    @Override
    public SwapEvensOddLength theorem() {
      return this::swap;
    }
  }

  static final class OddsOddLength extends SwapDefinition<SwapOddsOddLength> {
    OddsOddLength() {
      super(
          "swap-odds-odd-length",
          "Swap the odd-indexed elements, odd length",
          SwapOddsOddLength.class,
          Parity.ODD,
          Parity.ODD);
    }

    @Override
    public SwapOddsOddLength theorem() {
      return this::swap;
    }
  }

  static final class EvensEvenLength extends SwapDefinition<SwapEvensEvenLength> {
    EvensEvenLength() {
      super(
          "swap-evens-even-length",
          "Swap the even-indexed elements, even length",
          SwapEvensEvenLength.class,
          Parity.EVEN,
          Parity.EVEN);
    }

    @Override
    public SwapEvensEvenLength theorem() {
      return this::swap;
    }
  }

  static final class OddsEvenLength extends SwapDefinition<SwapOddsEvenLength> {
    OddsEvenLength() {
      super(
          "swap-odds-even-length",
          "Swap the odd-indexed elements, even length",
          SwapOddsEvenLength.class,
          Parity.ODD,
          Parity.EVEN);
    }

    @Override
    public SwapOddsEvenLength theorem() {
      return this::swap;
    }
  }
}
