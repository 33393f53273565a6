package course;

import java.util.*;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.*;
import taba.spi.*;

/** Exercises over types of their own, written against the SPI of release 1.0.0. */
public final class Course implements ExerciseProvider {
  public List<Exercise<?>> exercises() {
    return List.of(
        new Sized<>("kth-from-end", KthFromEnd.class, "n", Course::kth, n -> Input.of(list(n), n / 3)),
        new Sized<>("drop-first", DropFirst.class, "n", head -> head == null ? null : head.next, n -> Input.of(chain(n))),
        new Sized<>("height", Height.class, "2n", Course::height, n -> Input.of(full(n))),
        new Sized<>("sized-height", SizedHeight.class, "2n", (tree, n) -> 32 - Integer.numberOfLeadingZeros(n), n -> Input.of(bare(n), n)),
        new Sized<>("total", Total.class, "n", values -> Arrays.stream(values).sum(), n -> Input.of((Object) IntStream.range(0, n).toArray())),
        new Sized<>("upward", Upward.class, "n", node -> true, n -> Input.of(new Upward.Node())));
  }

  private static KthFromEnd.Node list(int n) {
    return n == 0 ? null : new KthFromEnd.Node(n - 1, list(n - 1));
  }

  private static int kth(KthFromEnd.Node head, int k) {
    return head == null ? -1 : k;
  }

  private static DropFirst.Node chain(int n) {
    return n == 0 ? null : new DropFirst.Node(n, chain(n - 1));
  }

  private static final Height.Leaf LEAF = new Height.Leaf();

  private static Height.Tree full(int n) {
    return n == 0 ? LEAF : new Height.Node(full(n / 2), n, full((n - 1) / 2));
  }

  private static int height(Height.Tree tree) {
    return tree instanceof Height.Node node ? 1 + height(node.left()) : 0;
  }

  private static SizedHeight.Tree bare(int n) {
    return n == 0 ? null : new SizedHeight.Tree(bare(n / 2), bare((n - 1) / 2));
  }

  /** An exercise with one input of each size. */
  private record Sized<S>(String id, Class<S> type, String calls, S theorem, IntFunction<Input> ofSize)
      implements Exercise<S> {
    public String title() { return id; }

    public String section() { return "Week 3"; }

    public String statement() { return "In one pass."; }

    public String hint() { return "Use the way back."; }

    public Formula budget() { return new Formula(calls); }

    public List<Input> examples() { return List.of(ofSize.apply(3)); }

    public List<Input> smallInputs() { return IntStream.range(0, 5).mapToObj(ofSize).toList(); }

    public Arbitrary<Input> inputs() { return Arbitraries.integers().between(0, 12).map(ofSize::apply); }

    public List<Shape> shapes() { return List.of(new Shape("a large input", ofSize)); }
  }
}
