package taba.grader.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
  @Test
  void commentsAndLiteralsDeclareNothing() {
    SourceOutline outline =
        SourceOutline.of(
            """
            /* package no; */ package edu . lab; // class No {
            import static org.junit.Assert.*;
            @Uses({No.class, No.class})
            final class A<T extends Bound> extends Base<Argument> implements x.One, \\u0054wo {
              String s = "class No { \\" }", t = \"""
                 } class No { \""";
              char c = '}', d = '\\'';
              sealed interface Inner extends Three permits No {}
              int[] method() { return call(); }
              void test() {}
            }
            record B(int record) implements Four {}
            enum C {}
            """);
    assertThat(outline.classNames()).containsExactly("edu/lab/A", "edu/lab/B", "edu/lab/C");
    assertThat(outline.supertypes())
        .containsOnlyKeys("A", "Inner", "B", "C")
        .containsEntry("A", Set.of("Base", "One", "Two"))
        .containsEntry("Inner", Set.of("Three"))
        .containsEntry("B", Set.of("Four"));
    assertThat(outline.methods()).containsExactly("method");
    assertThat(outline.isTest()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o instanceof a.Pair<A, List<B>>(var a, var b) | RECORD_PATTERN
          case Lam(var body) ->                         | RECORD_PATTERN
          case Var v when v.ok() ->                     | SWITCH_PATTERN
          case null ->                                  | SWITCH_PATTERN
          case Lam(_) ->                                | UNNAMED_VARIABLE
          import module java.base;                      | MODULE_IMPORT
          (o instanceof Pair<?, ?> p) && f(1_000)       |
          case A, B -> f(); case Kind.C: g(); case 1: _x|
          """)
  void newerSyntaxIsWhatTheRunningJavaLacks(String text, NewerSyntax syntax) {
    assertThat(SourceOutline.of(text).newerSyntax())
        .isEqualTo(
            Optional.ofNullable(syntax).filter(s -> s.since() > Runtime.version().feature()));
  }

  @Provide
  Arbitrary<String> rubble() {
    return Arbitraries.of(
            "class ",
            "record ",
            "package ",
            "import ",
            "new ",
            "case ",
            "extends ",
            "A",
            "é",
            "😀",
            "\uD83D",
            "{",
            "}",
            "(",
            ")",
            "<",
            ">",
            ";",
            ".",
            "\"",
            "\"\"\"",
            "'",
            "\\",
            "\\u",
            "\\u0041",
            "/*",
            "*/",
            "//",
            "\n",
            "\0")
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 3000)
  void anyTextGivesTypesInOrderWithinIt(@ForAll("rubble") String text) {
    int end = 0;
    for (SourceOutline.TopLevelType type : SourceOutline.of(text).types()) {
      assertThat(type.start()).isBetween(end, type.end() - 1);
      end = type.end();
    }
    assertThat(end).isLessThanOrEqualTo(text.length());
  }
}
