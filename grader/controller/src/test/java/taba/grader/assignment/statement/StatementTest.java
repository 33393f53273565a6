package taba.grader.assignment.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment.Task;
import taba.spi.Exercise;
import taba.spi.Style;

class StatementTest {
  private static final ExerciseCatalog CATALOG = ExerciseCatalog.load(List.of());

  interface Awkward {
    <T extends Comparable<? super T> & Cloneable> List<? extends T>[] f(
        java.awt.List other, Map.Entry<?, int[]> entry);
  }

  private static String statement(String id) {
    return ExerciseStatement.of(
        CATALOG.get(id), new Task(id, BigDecimal.TEN, BigDecimal.ZERO, null));
  }

  private static String unwrapped(String text) {
    return text.replaceAll("\\s+", " ");
  }

  @Test
  void givesTheSignatureTheAnsweredExamplesAndTheBudget() {
    assertThat(unwrapped(statement("multiply-polynomials")))
        .contains("Implement taba.exercises.MultiplyPolynomials")
        .contains("ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws)")
        .contains("multiplyPolynomials([1, 2], [3, 4, 5]) = [3, 10, 13, 10]");
    assertThat(unwrapped(statement("convolve")))
        .contains(
            "At most max(m, n) recursive calls, where m is the length of vs and n is the length of ws.");
    assertThat(unwrapped(statement("index-from-right"))).contains("where n is the length of vs.");
  }

  @Test
  void namesOnlyTheRulesThatApply() {
    assertThat(statement("reverse")).contains("- No accumulator", "- No second traversal");
    assertThat(statement("common-suffix"))
        .doesNotContain("- No accumulator", "- No second traversal");
  }

  @Test
  void saysWhatTheGraderAllows() {
    assertThat(unwrapped(statement("catalan")))
        .contains("a short loop in each call, of up to eight trips")
        .contains("two cursors that move together are one traversal")
        .contains("It needs no interface");
  }

  @Test
  void saysWhatTheAssignmentAsks() {
    Task task = new Task("reverse", new BigDecimal("2.50"), new BigDecimal("0.25"), Style.FOLD);
    assertThat(ExerciseStatement.of(CATALOG.get("reverse"), task))
        .contains("Required style: fold")
        .endsWith("Points: 2.5 (25% of them for right answers that break a rule)");
  }

  @Test
  void keepsEveryHintToItself() {
    for (Exercise<?> exercise : CATALOG.exercises()) {
      assertThat(unwrapped(statement(exercise.id()))).doesNotContain(exercise.hint(), "`");
    }
  }

  @Test
  void fillsParagraphsAndKeepsCode() {
    assertThat(
            TextWrapper.ofMarkdown(
                "Use `f`\n*twice*.\n\n    f(f(x))\n      = x\n\n" + "word ".repeat(17)))
        .containsExactly(
            "Use f twice.", "", "  f(f(x))", "    = x", "", "word ".repeat(16).strip(), "word");
  }

  @Test
  void spellsAnyTypeAndQualifiesNamesThatClash() {
    JavaTypeNames names = new JavaTypeNames();
    assertThat(MethodSignature.of(Awkward.class.getMethods()[0], names))
        .isEqualTo(
            "<T extends Comparable<? super T> & Cloneable> java.util.List<? extends T>[]"
                + " f(List other, Map.Entry<?, int[]> entry)");
    assertThat(names.imports()).containsExactly("java.awt.List", "java.util.Map");
  }
}
