package taba.grader.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.report.html.SampleReports.INDEX;
import static taba.grader.report.html.SampleReports.rejected;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.model.Verdict;

class SourceListingsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "edu/Index.java",
        "lab/src/main/java/edu/Index.java",
        "Index.java",
        "wrong/folder/Index.java",
        "student01_12_34_Index-2.java",
        "INDEX.JAVA"
      })
  void findsTheSourceWhereverItLies(String path) {
    Map<String, String> sources =
        Map.of(
            path,
            INDEX,
            "a/Index.java",
            "package other; class Index {}",
            "edu/MyIndex.java",
            "package edu; class MyIndex extends Index {}");

    assertThat(page(sources, rejected("a")).select("mark").eachText())
        .containsExactly(
            "13    return vs.isEmpty() ? 0 : 1 + length(vs.tail());",
            "17    return n == 0 ? vs.head() : nth(vs.tail(), n - 1);");
  }

  @Test
  void aDeclarationInACommentIsNotTheSource() {
    Map<String, String> sources =
        Map.of(
            "Mine.java",
            "// package a;\npackage /* b */ edu;\nclass Index {}",
            "Notes.java",
            "package edu; // class Index\nclass Notes {}");
    assertThat(page(sources, at("a", 3)).select("mark").eachText())
        .containsExactly("3class Index {}");
  }

  @Test
  void marksNothingRatherThanTheWrongFile() {
    Map<String, String> differing = Map.of("a/Index.java", INDEX, "b/Index.java", "\n" + INDEX);
    Map<String, String> copies = Map.of("a/Index.java", INDEX, "b/Index.java", INDEX);

    assertThat(page(differing, rejected("a")).select("mark")).isEmpty();
    assertThat(page(copies, rejected("a")).select("mark")).hasSize(2);
  }

  @Test
  void passesOverPlacesThatTheSourceLacks() {
    ExerciseResult exerciseResult = at("a", 0, 999);

    assertThat(page(Map.of("edu/Index.java", INDEX), exerciseResult).select(".excerpt")).isEmpty();
  }

  @Test
  void showsExcerptsOfABigFileAndTheWholeOfItOnce() {
    String big = "package edu;\n" + "int filler;\n".repeat(1_000) + "int last;\n";
    ExerciseResult[] exerciseResults =
        IntStream.range(0, 22).mapToObj(i -> at("e" + i, 2, 500)).toArray(ExerciseResult[]::new);

    Document page = page(Map.of("edu/Index.java", big), exerciseResults);

    assertThat(String.join(" ", page.select("#e0 .excerpt i").eachText()))
        .isEqualTo("1 2 3 4 5 6 ⋮ 496 497 498 499 500 501 502 503 504");
    assertThat(page.text()).containsOnlyOnce("int last;");
  }

  @Test
  void keepsLineNumbersBesideTheirLinesAfterABlankFirstLine() {
    Document page = page(Map.of("edu/Index.java", "\npackage edu;"), at("a", 2));

    assertThat(page.select(".file pre").stream().map(pre -> pre.wholeText()))
        .containsExactly("1\n2\n", "\npackage edu;\n");
  }

  private static ExerciseResult at(String id, int... lines) {
    List<SourceLocation> places =
        IntStream.of(lines).mapToObj(n -> new SourceLocation("edu/Index.java", n)).toList();
    return ExerciseResult.bare(
        id, Verdict.WRONG, null, new Problem("It throws.", places, null), null);
  }

  private static Document page(Map<String, String> sources, ExerciseResult... exerciseResults) {
    return Jsoup.parse(
        SampleReports.PAGE.render(SampleReports.report(exerciseResults), new TreeMap<>(sources)));
  }
}
