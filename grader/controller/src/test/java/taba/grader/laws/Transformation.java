package taba.grader.laws;

import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * A seeded change to a program that leaves its answers as they are. Where a change ends in a test
 * that throws, the answer depends on the work that it adds, so that work is not sliced away.
 */
enum Transformation {
  PRINT_ARGUMENTS(
      (source, random) ->
          source.startEachMethod(
              parameters ->
                  parameters.stream()
                      .map(parameter -> print(parameter, random))
                      .collect(Collectors.joining()))),

  PRINT_RESULT(
      (source, random) -> {
        source.wrap(
            "",
            pick(
                random,
                "System.out.println($answer);",
                "System.err.printf(\"answer: %s%n\", $answer);",
                "System.out.println(Added.show($answer));",
                "String.valueOf($answer).chars().forEach(c$ -> System.out.write(c$));"));
        source.append(
            """
            class Added {
              static String show(Object value) {
                return value instanceof taba.api.ConsList.Cons<?> cell
                    ? show(cell.head()) + " :: " + show(cell.tail()) : String.valueOf(value);
              }
            }\
            """);
      }),

  LOG(
      (source, random) -> {
        source.startEachMethod(
            parameters ->
                "Added.log(" + (parameters.isEmpty() ? "0" : parameters.get(0).getName()) + ");");
        source.wrap("Added.start();", "Added.finish();");
        source.append(
            pick(
                random,
                """
                class Added {
                  static java.util.List<Object> seen = new java.util.ArrayList<>();
                  static void start() { seen.clear(); }
                  static void log(Object value) { seen.add(value); }
                  static void finish() { seen.forEach(value -> System.out.println("call")); }
                }\
                """,
                """
                class Added {
                  static StringBuilder text = new StringBuilder();
                  static int calls;
                  static void start() { text = new StringBuilder(); calls = 0; }
                  static void log(Object value) {
                    for (int i = calls++ % 40; i > 0; i--) text.append(' ');
                    text.append("call\\n");
                  }
                  static void finish() { System.out.print(text); }
                }\
                """,
                """
                class Added {
                  static java.util.logging.Logger logger = java.util.logging.Logger.getGlobal();
                  static void start() { logger.info("start"); }
                  static void log(Object value) { logger.fine("called with " + value); }
                  static void finish() { logger.info(() -> "done"); }
                }\
                """));
      }),

  FIXED_OVERHEAD(
      (source, random) -> {
        source.wrap(
            "Added.warmUp(%d, %d);".formatted(10 + random.nextInt(25), 5 + random.nextInt(6)), "");
        source.append(
            """
            class Added {
              static void warmUp(int trips, int slots) {
                int[] table = new int[slots];
                for (int i = 0; i < trips; i++) table[i % slots] += i + 1;
                if (table[0] < 0) throw new IllegalStateException();
              }
            }\
            """);
      }),

  UNUSED_METHOD(
      (source, random) ->
          source.addMember(
              pick(
                  random,
                  """
                  static <E$> E$ unused(taba.api.ConsList<E$> list) { \
                  java.util.List<E$> copy = list.toList(); return copy.get(copy.size() - 1); } \
                  """,
                  """
                  static void unused() throws Exception { \
                  System.out.println(new java.io.FileReader("input").read()); System.exit(0); } \
                  """))),

  /** Tops the work up to a fixed amount, so that short inputs cost as much as long ones. */
  IDLE_TRIPS(
      (source, random) -> {
        source.startEachBody("Added.calls++;");
        source.wrap("Added.calls = 0;", "Added.idle(" + (300 + random.nextInt(600)) + ");");
        source.append(
            """
            class Added {
              static int calls;
              static void idle(int total) {
                while (calls < total) calls++;
                if (calls < 0) throw new IllegalStateException();
              }
            }\
            """);
      }),

  /** Builds a list that is the longer the less work the solution did. */
  BALLAST(
      (source, random) -> {
        source.startEachBody("Added.calls++;");
        source.wrap("Added.calls = 0;", "Added.fill(" + (500 + random.nextInt(1000)) + ");");
        source.append(
            """
            class Added {
              static int calls;
              static void fill(int amount) {
                var junk = new java.util.ArrayList<>(java.util.Collections.nCopies(amount / (calls + 1), ""));
                junk.add("");
                if (junk.isEmpty()) throw new IllegalStateException();
              }
            }\
            """);
      }),

  /** Stays within the slack, so that only the solution's own fault can reject it. */
  SMALL_DECOYS(
      (source, random) -> {
        source.startEachBody("Added.spin();");
        source.wrap("Added.decoy(" + (10 + random.nextInt(6)) + ");", "");
        source.append(
            """
            class Added {
              static void decoy(int size) {
                var junk = new java.util.ArrayList<Integer>();
                while (junk.size() < size) junk.add(0);
                if (junk.get(0) < 0) throw new IllegalStateException();
              }
              static void spin() {
                int sum = 0;
                for (int i = 0; i < 1; i++) sum += i;
                if (sum < 0) throw new IllegalStateException();
              }
            }\
            """);
      }),

  /** Makes and applies closures everywhere, so that the run looks like one with continuations. */
  DECOY_CLOSURES(
      (source, random) -> {
        source.startEachBody("Added.link();");
        source.wrap("Added.start(" + (2 + random.nextInt(5)) + ");", "Added.check();");
        source.append(
            """
            class Added {
              static java.util.function.IntUnaryOperator chain = x -> x;
              static int length, longest = 2;
              static void start(int most) { chain = x -> x; length = 0; longest = most; }
              static void link() {
                var older = chain;
                chain = x -> older.applyAsInt(x + 1);
                if (++length >= longest) check();
              }
              static void check() {
                if (chain.applyAsInt(0) < 0) throw new IllegalStateException();
                start(longest);
              }
            }\
            """);
      });

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda that captures nothing.
  private final BiConsumer<SourceEditor, Random> edit;

  Transformation(BiConsumer<SourceEditor, Random> edit) {
    this.edit = edit;
  }

  void apply(SourceEditor source, Random random) {
    edit.accept(source, random);
  }

  private static String print(VariableTree parameter, Random random) {
    String name = parameter.getName().toString();
    if (!parameter.getType().toString().startsWith("ConsList<")) {
      return "System.out.println(\"" + name + " = \" + " + name + ");";
    }
    return pick(
            random,
            "System.out.println(\"@ = \" + @);",
            "System.err.printf(\"%s%n\", @);",
            "if (@ != null) System.out.println(@.toList());",
            "if (@ != null) @.foldLeft(0, (n$, e$) -> { System.out.print(e$); return n$ + 1; });",
            "for (var c$ = @; c$ != null && !c$.isEmpty(); c$ = c$.tail()) System.out.print(c$.head());")
        .replace("@", name);
  }

  private static String pick(Random random, String... choices) {
    return List.of(choices).get(random.nextInt(choices.length));
  }
}
