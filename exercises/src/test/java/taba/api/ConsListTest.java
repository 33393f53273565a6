package taba.api;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConsListTest {
  @Test
  void printsAsStudentsTypeIt() {
    assertThat(ConsList.of(1, 2, 3)).hasToString("[1, 2, 3]");
    assertThat(nil()).hasToString("[]");
    assertThat(ConsList.of(Pair.of(1, ConsList.of("a")))).hasToString("[(1, [a])]");
  }

  @Test
  void comparesElementsAndLengths() {
    ConsList<Integer> list = ConsList.of(1000, 2);
    assertThat(list).isEqualTo(ConsList.of(1000, 2)).hasSameHashCodeAs(ConsList.of(1000, 2));
    assertThat(list)
        .isNotIn(
            nil(),
            ConsList.of(1000),
            ConsList.of(1000, 3),
            ConsList.of(1000, 2, 3),
            List.of(1000, 2));
    assertThat(nil()).isEqualTo(nil()).isNotEqualTo(list);
    assertThat(Pair.of(1, 2)).isEqualTo(Pair.of(1, 2)).isNotIn(Pair.of(1, 3), Pair.of(3, 2));
  }

  @Test
  void survivesNulls() {
    ConsList<Integer> broken = cons(null, cons(2, null));
    assertThat(broken).hasToString("[null, 2 | null]");
    assertThat(broken)
        .isEqualTo(cons(null, cons(2, null)))
        .hasSameHashCodeAs(cons(null, cons(2, null)));
    assertThat(broken).isNotEqualTo(cons(null, ConsList.of(2)));
    assertThat(cons(null, ConsList.of(2))).isNotEqualTo(broken);
    assertThat(Pair.of(null, null)).hasToString("(null, null)").isEqualTo(Pair.of(null, null));
  }

  @Test
  void handlesListsTooLongToRecurseOn() {
    List<Integer> numbers = IntStream.range(0, 200_000).boxed().toList();
    ConsList<Integer> list = ConsList.from(numbers);
    assertThat(list.toList()).isEqualTo(numbers);
    assertThat(list)
        .isEqualTo(ConsList.from(numbers))
        .hasSameHashCodeAs(numbers)
        .hasToString(numbers.toString());
  }
}
