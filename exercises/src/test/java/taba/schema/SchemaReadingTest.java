package taba.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import taba.api.ConsList;
import taba.api.Mobile;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.spi.Element;
import taba.spi.Input;

/** Checks what is read from declarations, and the sizes, copies and comparisons that follow. */
class SchemaReadingTest {
  static class Node<T> {
    T value;
    Node<T> next;

    Node(T value) {
      this.value = value;
    }
  }

  record Tree(Tree left, int value, Tree right) {}

  record Row(Node<String> cells, Row below) {}

  record Rose(int value, ConsList<Rose> children) {}

  record Linked(Linked parent, Linked left) {}

  @SuppressWarnings("ArrayRecordComponent") // The declaration that must be refused.
  record Bush(Bush[] twigs) {}

  record Holder(Node<Integer> head) {}

  sealed interface Nat {}

  enum Zero implements Nat {
    ZERO
  }

  record Succ(Nat pred) implements Nat {}

  private static Schema schema(Class<?> type) {
    return Schema.of(type).orElseThrow();
  }

  private static Node<Integer> chain(int length) {
    Node<Integer> head = null;
    for (int i = length; i > 0; i--) {
      Node<Integer> node = new Node<>(i);
      node.next = head;
      head = node;
    }
    return head;
  }

  @Test
  void theApiTypesAreInstances() {
    Schema list = schema(ConsList.Cons.class);
    assertThat(list).isSameAs(schema(ConsList.class));
    assertThat(list.form()).isEqualTo(Schema.Form.CHAIN);
    assertThat(list.empty().orElseThrow().name()).isEqualTo("Nil");
    assertThat(list.allowsNull()).isFalse();
    assertThat(schema(Mobile.class).form()).isEqualTo(Schema.Form.TREE);
    assertThat(Schema.of(Pair.class)).isEmpty();
    NamedTerm x = new NamedTerm.Var("x");
    Mobile bar = new Mobile.Bar(new Mobile.Weight(1), new Mobile.Weight(1));
    Input input =
        Input.of(ConsList.of(1, 2), "x", new NamedTerm.Lam("x", new NamedTerm.App(x, x)), bar, 7);
    assertThat(input.sizes()).containsExactly(2, 1, 3);
  }

  @Test
  void aChildIsAFieldThatLeadsBack() {
    Schema row = schema(Row.class);
    assertThat(row.children(row.variants().get(0))).hasToString("[Row.below]");
    assertThat(row.data(row.variants().get(0))).hasToString("[Row.cells]");
    assertThat(row.allowsNull()).isTrue();
    assertThat(schema(Rose.class).variants()).hasToString("[Rose, Cons, Nil]");
    assertThat(schema(Rose.class).allowsNull()).isFalse();
    assertThat(schema(Node.class).isMutable()).isTrue();
    assertThat(schema(Tree.class).isMutable()).isFalse();
  }

  @Test
  void otherTypesHaveSizes() {
    Tree tree = new Tree(new Tree(null, 1, null), 2, null);
    Input input =
        Input.of(tree, null, new int[3], "abcd", new Succ(Zero.ZERO), new Holder(chain(5)), 9);
    assertThat(input.sizes()).containsExactly(2, 0, 3, 4, 1, 5);
    assertThat(Input.of(2, 9).sizes()).containsExactly(2, 9);
    assertThat(Input.of((Object[]) null).arguments()).containsOnlyNulls().hasSize(1);
  }

  @Test
  void whatCannotBeMeasuredIsRefusedWithTheReason() {
    assertThat(schema(Linked.class).refusal().orElseThrow()).startsWith("Linked.parent links back");
    assertThat(schema(Bush.class).refusal().orElseThrow()).startsWith("Bush.twigs holds nodes as");
    assertThat(schema(Nat.class).refusal()).isEmpty();
    Node<Integer> ring = chain(2);
    assertThat(schema(Node.class).refusal(ring)).isEmpty();
    ring.next.next = ring;
    assertThat(schema(Node.class).refusal(ring).orElseThrow()).startsWith("Node.next leads to");
  }

  @Test
  void aDeepCopyIsEqualAndSharesNothingMutable() {
    Node<Integer> original = chain(100_000);
    List<Object> copy =
        Values.copy(Arrays.asList(original, Pair.of(original, new int[] {1}), null));
    assertThat(Values.equal(original, copy.get(0))).isTrue();
    assertThat(((Pair<?, ?>) copy.get(1)).first()).isSameAs(copy.get(0)).isNotSameAs(original);
    original.next.next.value = 0;
    assertThat(Values.equal(original, copy.get(0))).isFalse();
    Map<String, List<Integer>> map = Map.of("a", new ArrayList<>(List.of(1)));
    Values.copy(map).get("a").add(2);
    assertThat(Values.copy(map)).isEqualTo(Map.of("a", List.of(1)));
  }

  @Test
  void mutabilityIsDeep() {
    assertThat(Values.isMutable(List.of(ConsList.of(new Element(1)), "a", 1))).isFalse();
    assertThat(Values.isMutable(List.of(ConsList.of(Optional.of(chain(1)))))).isTrue();
    assertThat(Values.isMutable(List.of(new int[0]))).isTrue();
  }

  @Test
  void cyclesAreCopiedAndCompared() {
    Node<Integer> ring = chain(2);
    ring.next.next = ring;
    assertThat(Values.equal(chain(2), ring)).isFalse();
    assertThat(Values.equal(ring, chain(2))).isFalse();
    assertThat(Values.equal(ring, Values.copy(ring))).isTrue();
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // It is one of the values.
  void anyValueIsWrittenOnOneLineAndReadBack() {
    assertThat(ValueCodec.encode(Optional.of(List.of(7, 8))))
        .isEqualTo("java.util.Optional:1 java.util.List:2 java.lang.Integer:7 2:8");
    Node<Integer> ring = chain(2);
    ring.next.next = ring;
    List<Object> values =
        Arrays.asList(
            ring,
            chain(50_000),
            null,
            "a b:\n@1",
            "",
            ' ',
            Zero.ZERO,
            new double[][] {{0.1}, {}},
            OptionalInt.of(-7),
            OptionalDouble.empty(),
            new StringBuilder("a [b]"),
            new ArrayDeque<>(List.of(1, 2)),
            Map.of(1L, true));
    String text = ValueCodec.encode(values);
    assertThat(text).doesNotContain("\n");
    assertThat(Values.equal(values, ValueCodec.decode(text, getClass().getClassLoader()))).isTrue();
  }

  @Test
  void doublesMayDifferByRounding() {
    assertThat(Values.equal(Optional.of(0.3), Optional.of(0.1 + 0.2))).isTrue();
    assertThat(Values.equal(new double[] {0.3}, new double[] {0.3001})).isFalse();
    assertThat(Values.equal(Double.NaN, 0.0)).isFalse();
  }
}
