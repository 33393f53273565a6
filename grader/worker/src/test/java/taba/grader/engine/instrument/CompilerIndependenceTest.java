package taba.grader.engine.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import taba.grader.Fixtures;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Routine;

/** The names, lines and tail calls that feedback shows are the same under javac and ecj. */
class CompilerIndependenceTest {
  private static final String SOURCE =
      """
      import java.util.function.*;
      public class Sample {
        record Box(Object inside) {}
        static Supplier<Supplier<String>> nested(Object x) { return () -> () -> x.toString(); }
        static Runnable discards(Object x) { return () -> x.hashCode(); }
        static int closes(java.io.StringReader reader, int n) { try (reader) { return n + 1; } }
      }
      """;

  private static List<ProbeSite> sites(Fixtures.Compiler compiler, String className) {
    return new ProbedClasses(Fixtures.compile(Map.of("Sample.java", SOURCE), compiler))
        .sites(className);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECLIPSE"})
  void aLambdaIsCalledAfterTheMethodThatItIsWrittenIn(Fixtures.Compiler compiler) {
    assertThat(sites(compiler, "Sample"))
        .filteredOn(site -> site.place().line() == 4)
        .extracting(site -> site.routine().name())
        .containsOnly("nested");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECLIPSE"})
  void aCallWhoseResultIsNotWhatIsReturnedIsNoTailCall(Fixtures.Compiler compiler) {
    assertThat(sites(compiler, "Sample"))
        .filteredOn(site -> site.place().line() >= 5)
        .filteredOn(
            site -> site.routine().kind() == Routine.Kind.LAMBDA_BODY || site.place().line() == 6)
        .extracting(ProbeSite::use)
        .contains(ProbeSite.Use.CALL)
        .doesNotContain(ProbeSite.Use.TAIL_CALL);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECLIPSE"})
  void aCapturedVariableThatIsNullIsNamed(Fixtures.Compiler compiler) {
    String source =
        """
        import java.util.function.*; import taba.api.*;
        public class Sample {
          public static Object run(long n, ConsList<?> seen) {
            Supplier<Supplier<Object>> f = () -> () -> n > 0 && seen.isEmpty() ? n : "";
            try { return f.get().get(); } catch (NullPointerException e) { return e.getMessage(); }
          }
        }
        """;
    var sample = new ProbedClasses(Fixtures.compile(Map.of("Sample.java", source), compiler));
    assertThat(sample.call("run", 1L, null)).asString().contains("isEmpty", "\"seen\" is null");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECLIPSE"})
  void aRecordsImplicitMethodsAreOnItsLine(Fixtures.Compiler compiler) {
    assertThat(sites(compiler, "Sample$Box"))
        .extracting(site -> site.routine().place().line())
        .containsOnly(3);
  }
}
