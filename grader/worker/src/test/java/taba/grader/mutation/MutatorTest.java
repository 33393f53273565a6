package taba.grader.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import taba.grader.Fixtures;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.engine.mutation.Mutation;
import taba.grader.engine.mutation.Mutator;

class MutatorTest {
  private static final SortedMap<String, byte[]> PROGRAM =
      Fixtures.code(
              "Sample",
              """
              class Sample {
                Sample left, right; long total; double[] slots;
                long sum(Sample node, int low, int high) {
                  if (node == null || node == this) return 0;
                  for (int i = low; i < high; i++) slots[i] = -slots[i] / 2;
                  total = Math.max(total, sum(node.left, low, high)) * 7;
                  return Math.abs(total);
                }
                Object first(ConsList<Long> vs, Pair<Long, Long> pair) {
                  return vs.head().equals(pair.first() + 1) ? ConsList.cons(1L, vs.tail()) : Pair.of(vs, vs);
                }
              }
              """)
          .classes();

  private final Mutator mutator = new Mutator(PROGRAM, TrustedClassFiles.api());

  @Test
  void offersSlipsOnTheProgramsOwnTypesAndOnTheGivenOnes() {
    assertThat(mutator.mutations().stream().map(each -> each.line() + ": " + each.change()))
        .contains(
            "4: the opposite condition",
            "5: another comparison",
            "5: an assignment left out",
            "5: * in place of /",
            "6: right in place of left",
            "6: left twice",
            "6: min in place of max",
            "6: 8 in place of 7",
            "6: one parameter in place of another",
            "6: an assignment to total left out",
            "7: abs left out",
            "10: second() in place of first()",
            "10: tail() left out",
            "10: cons left out",
            "10: two arguments swapped",
            "10: == in place of equals");
  }

  @Test
  void everyMutantIsWellFormedAndHasOnlyItsOwnChange() throws ClassNotFoundException {
    Set<String> seen = new HashSet<>();
    for (Mutation mutation : mutator.mutations()) {
      Map<String, byte[]> classes = mutator.apply(mutation);
      byte[] alone = new Mutator(PROGRAM, TrustedClassFiles.api()).apply(mutation).get("Sample");

      assertThat(classes.get("Sample")).as("%s", mutation).isEqualTo(alone);
      assertThat(seen.add(Arrays.toString(alone))).as("%s", mutation).isTrue();
      // Initializing a class has the JVM verify it.
      Class.forName("Sample", true, new Mutant(MutatorTest.class, classes, mutation.toString()));
    }
  }
}
