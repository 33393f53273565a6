package taba.grader.engine.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.engine.probe.LambdaObject;
import taba.grader.engine.probe.TaggedObject;

/** Lambdas become classes that the probes can inspect, and still give the same results. */
class LambdaDesugarerTest {
  private static final ProbedClasses SAMPLE =
      ProbedClasses.sample(
          """
          interface Marker {}
          interface Wide { Object get(); }
          interface Narrow { String get(); }
          interface Both extends Wide, Narrow {}
          static <T> T same(T value) { return value; }
          static long twice(long n) { return 2 * n; }
          static float half(float n) { return n / 2; }
          public static Object capturing(long n, String s) { return (Supplier<String>) () -> s + n; }
          public static Object composed() { return Function.identity().andThen(x -> x); }
          public static Object widensArgument() { IntToLongFunction f = Sample::twice; return f.applyAsLong(2); }
          public static Object unboxesAndWidens() { Function<Integer, Long> f = Sample::twice; return f.apply(3); }
          public static Object widensGeneric() { ToLongFunction<Integer> f = Sample::same; return f.applyAsLong(7); }
          public static Object widensCharacter() { ToLongFunction<Character> f = Sample::twice; return f.applyAsLong('a'); }
          public static Object widensToFloat() { LongToDoubleFunction f = Sample::half; return f.applyAsDouble(3); }
          public static Object widensByte() { Function<Byte, Long> f = Sample::twice; return f.apply((byte) -2); }
          public static Object boxes() { IntFunction<Comparable<?>> f = Sample::same; return f.apply(8); }
          public static Object dropsResult() { LongConsumer f = Sample::twice; f.accept(1); return "dropped"; }
          public static Object constructs() { Function<String, StringBuilder> f = StringBuilder::new; return f.apply("new"); }
          public static Object bridges() { Both f = () -> "both"; return ((Wide) f).get() + ((Narrow) f).get(); }
          static class Cell {}
          interface Host { static Object made(int[][] grid) { return ((Function<Cell[], Object>) all -> grid.length + all.length).apply(new Cell[3]); } }
          public static Object inAnInterfaceWithArrays() { return Host.made(new int[2][]); }
          public static Object besideOthers() { Supplier<String> f = () -> "a"; Callable<String> g = () -> "b"; Supplier<String> h = () -> "c"; return f.get() + g.get() + h.get(); }
          interface Callable<T> { T get(); }
          public static Object marked() { Runnable f = (Runnable & Marker) () -> {}; return f instanceof Marker; }
          """);

  @ParameterizedTest
  @CsvSource({
    "widensArgument,4",
    "unboxesAndWidens,6",
    "widensGeneric,7",
    "widensCharacter,194",
    "widensToFloat,1.5",
    "widensByte,-4",
    "boxes,8",
    "dropsResult,dropped",
    "constructs,new",
    "bridges,bothboth",
    "inAnInterfaceWithArrays,5",
    "besideOthers,abc",
    "marked,true"
  })
  void givesWhatJavaGives(String method, String result) {
    assertThat(SAMPLE.call(method)).hasToString(result);
  }

  @Test
  void aLambdaShowsWhatItCaptures() {
    assertThat(((TaggedObject) SAMPLE.call("capturing", 5L, "s")).taba$fields())
        .containsExactly("s", 5L);
  }

  @Test
  void aClosureThatTheJdkComposesIsWrapped() {
    assertThat(SAMPLE.call("composed")).isInstanceOf(LambdaObject.class);
  }
}
