package taba.derive.large;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import taba.spi.Input;

/**
 * An input of a family. It shrinks first to smaller members, with the change at the same distance
 * from either end or from the middle or at the same fraction, and then as the member itself does.
 */
public final class SizedInput implements Shrinkable<Input> {
  /** Puts it farther from the simplest input than anything that the member shrinks to. */
  private static final long DISTANCE = 1L << 40;

  /** Short members are cheap, and one from another seed may fail where this seed's does not. */
  private static final int MAX_SIZE_FOR_OTHER_SEEDS = 12;

  private static final int OTHER_SEEDS = 6;

  private final InputFamily family;
  private final int least;
  private final int size;
  private final double place;
  private final long seed;
  private final Shrinkable<Input> member;

  private SizedInput(
      InputFamily family, int least, int size, double place, long seed, Shrinkable<Input> member) {
    this.family = family;
    this.least = least;
    this.size = size;
    this.place = place;
    this.seed = seed;
    this.member = member;
  }

  /** The family's member of this size. It shrinks to no size below the least. */
  public static Optional<Shrinkable<Input>> of(
      InputFamily family, int least, int size, double place, long seed) {
    return family
        .at(size, place, seed)
        .map(member -> new SizedInput(family, least, size, place, seed, member));
  }

  @Override
  public Input value() {
    return member.value();
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(DISTANCE + size);
  }

  @Override
  public Stream<Shrinkable<Input>> shrink() {
    Set<Integer> sizes = new TreeSet<>();
    for (int cut = size - least; cut > 0; cut = cut > 8 ? cut * 2 / 3 : cut - 1) {
      sizes.add(size - cut);
    }
    List<Supplier<Optional<Shrinkable<Input>>>> smaller = new ArrayList<>();
    for (int less : sizes) {
      for (double moved : places(less)) {
        smaller.add(() -> of(family, least, less, moved, seed));
      }
      for (int i = 1; i <= OTHER_SEEDS && less <= MAX_SIZE_FOR_OTHER_SEEDS; i++) {
        long other = new SplittableRandom(seed + i).nextLong();
        smaller.add(() -> of(family, least, less, place, other));
      }
    }
    return Stream.concat(
        smaller.stream().map(Supplier::get).filter(Optional::isPresent).map(Optional::orElseThrow),
        member.shrink());
  }

  private Set<Double> places(int less) {
    Set<Double> places = new LinkedHashSet<>(List.of(place));
    for (int halves = 0; place >= 0 && less > 0 && halves <= 2; halves++) {
      double moved = (place * size - halves * (size - less) / 2.0) / less;
      if (moved >= 0 && moved < 1) {
        places.add(moved);
      }
    }
    return places;
  }
}
