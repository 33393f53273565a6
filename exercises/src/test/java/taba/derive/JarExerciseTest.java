package taba.derive;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Test;
import taba.api.ConsList;
import taba.derive.large.LargeInputs;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Shape;

/** Checks what is inferred about an exercise that says nothing but what release 1.0.0 asked for. */
class JarExerciseTest {
  record Node(int value, Node next) {}

  private static Exercise<?> exercise(Arbitrary<Input> inputs, IntFunction<Input> shape) {
    Map<String, Object> members =
        Map.of(
            "id",
            "own",
            "inputs",
            inputs,
            "smallInputs",
            List.of(),
            "shapes",
            List.of(new Shape("a list", shape)));
    InvocationHandler handler =
        (proxy, method, arguments) ->
            method.isDefault()
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : members.get(method.getName());
    return (Exercise<?>)
        Proxy.newProxyInstance(
            Exercise.class.getClassLoader(), new Class<?>[] {Exercise.class}, handler);
  }

  private static List<Integer> upTo(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  /** How many large inputs are not the shape's own, if its random lists are arranged so. */
  private static long changed(UnaryOperator<List<Integer>> arrange) {
    Arbitrary<Input> inputs =
        Arbitraries.integers()
            .between(0, 20)
            .list()
            .ofMaxSize(9)
            .map(list -> Input.of(ConsList.from(arrange.apply(list))));
    List<Shrinkable<Input>> large = new ArrayList<>();
    JqwikSession.run(
        () ->
            large.addAll(
                LargeInputs.of(exercise(inputs, size -> Input.of(ConsList.from(upTo(size)))), 1)));
    assertThat(large).anyMatch(input -> input.value().sizes().equals(List.of(1024)));
    return large.stream()
        .map(Shrinkable::value)
        .filter(input -> !input.equals(Input.of(ConsList.from(upTo(input.sizes().get(0))))))
        .count();
  }

  @Test
  void listsInAnyOrderAreChanged() {
    assertThat(changed(list -> list)).isGreaterThan(8);
  }

  @Test
  void listsThatKeepAnOrderAreNot() {
    assertThat(changed(list -> list.stream().sorted().toList())).isZero();
    assertThat(changed(list -> new ArrayList<>(new PriorityQueue<>(list)))).as("a heap").isZero();
    assertThat(
            changed(
                list -> {
                  List<Integer> rotated = new ArrayList<>(new TreeSet<>(list));
                  Collections.rotate(rotated, 2);
                  return rotated;
                }))
        .isZero();
  }

  @Test
  void anIntStaysTheSizeWhereTheShapesPassItSo() {
    Arbitrary<Input> none = Arbitraries.just(Input.of(0));
    Exercise<?> repeat = exercise(none, size -> Input.of("ab", size));
    assertThat(repeat.sizes(Input.of("abc", 7))).containsExactly(7);
    Exercise<?> index = exercise(none, size -> Input.of(new int[size], size / 2));
    assertThat(index.sizes(Input.of(new int[3], 7))).containsExactly(3);
    assertThat(index.sizes(Input.of(new Node(1, new Node(2, null)), 7))).containsExactly(2);
  }
}
