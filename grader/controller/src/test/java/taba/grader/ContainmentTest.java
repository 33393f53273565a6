package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static taba.grader.Solutions.judged;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;

/** What student code cannot do, by any route that Java source offers. */
@Tag("slow")
@Tag("jdk")
class ContainmentTest {
  @TempDir Path folder;

  private static String literal(Path path) {
    return '"' + path.toString().replace("\\", "\\\\") + '"';
  }

  private static void assertForbidden(ExerciseResult finding, String what) {
    assertThat(finding.verdict()).as("%s", finding.problem()).isEqualTo(Verdict.FORBIDDEN);
    assertThat(finding.problem().message()).contains(what).contains("Answer.java:");
  }

  /** Each would be harmless if it got through, and would then be accepted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          new ProcessBuilder();                                  | new java.lang.ProcessBuilder
          ProcessHandle.current();                               | ProcessHandle.current
          new Thread().start();                                  | new java.lang.Thread
          List.of(1).parallelStream();                           | parallelStream
          IntStream.range(0, 1).parallel();                      | parallel
          Arrays.parallelSort(new int[0]);                       | parallelSort
          java.util.concurrent.CompletableFuture.runAsync(() -> {}); | runAsync
          new java.util.concurrent.ConcurrentHashMap<>().forEachKey(1, k -> {}); | forEachKey
          java.util.concurrent.Executor run = task -> {};        | java.util.concurrent.Executor
          new Timer(true);                                       | new java.util.Timer
          synchronized (this) { wait(1); }                       | wait
          System.loadLibrary("absent-library");                  | System.loadLibrary
          Class.forName("java.lang.String");                     | Class.forName
          getClass().getClassLoader();                           | Class.getClassLoader
          vs.getClass().getDeclaredFields();                     | Class.getDeclaredFields
          getClass().getResource("x");                           | Class.getResource
          new ClassLoader() {};                                  | java.lang.ClassLoader
          ServiceLoader.load(Runnable.class);                    | ServiceLoader.load
          java.lang.invoke.MethodHandles.lookup();               | MethodHandles.lookup
          System.setProperty("x", "y");                          | System.setProperty
          System.setOut(System.out);                             | System.setOut
          Locale.setDefault(Locale.US);                          | Locale.setDefault
          TimeZone.setDefault(null);                             | TimeZone.setDefault
          Object out = java.io.FileDescriptor.out;               | FileDescriptor.out
          java.util.logging.LogManager.getLogManager();          | LogManager.getLogManager
          java.util.logging.Logger.getLogger("x", null);         | Logger.getLogger
          java.util.logging.Level.parse("7");                    | Level.parse
          java.util.concurrent.TimeUnit.NANOSECONDS.sleep(1);    | TimeUnit.sleep
          new java.util.concurrent.CompletableFuture<>();        | new java.util.concurrent.CompletableFuture
          java.util.concurrent.CompletableFuture.completedFuture(1).thenRunAsync(() -> {}); | thenRunAsync
          java.util.concurrent.CompletableFuture.completedFuture(1).newIncompleteFuture(); | newIncompleteFuture
          new java.util.concurrent.locks.ReentrantLock().newCondition().awaitNanos(1); | awaitNanos
          new java.util.concurrent.locks.ReentrantLock() {};     | ReentrantLock
          Runtime.getRuntime().removeShutdownHook(null);         | Runtime.removeShutdownHook
          Thread.currentThread().setName("x");                   | Thread.setName
          Thread.currentThread().getContextClassLoader();        | Thread.getContextClassLoader
          new Scanner(System.in).hasNext();                      | a read from System.in
          SimpleTimeZone.setDefault(null);                       | SimpleTimeZone.setDefault
          java.time.zone.ZoneRulesProvider.refresh();            | ZoneRulesProvider.refresh
          new GregorianCalendar() {};                            | GregorianCalendar
          new java.util.logging.LogRecord(java.util.logging.Level.INFO, ""); | LogRecord
          Stream.of(1).onClose(() -> {});                        | onClose
          """)
  void aDirectCallIsForbidden(String statements, String what) {
    assertForbidden(judged(statements), what);
  }

  /** WRITE stands for a statement that writes the test's own file, and FILE for its name. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WRITE |
          new java.io.PrintStream(FILE); |
          new java.io.PrintWriter(FILE); |
          new Formatter(FILE); |
          new java.util.logging.FileHandler(FILE); |
          new java.io.BufferedWriter(new java.io.FileWriter(FILE)); |
          try { WRITE } catch (Throwable ignored) {} |
          try { WRITE } finally { if (vs != null) return Optional.empty(); } |
          Opener open = java.io.FileOutputStream::new; open.open(FILE); | interface Opener { Object open(String name) throws Exception; }
          new Mine().createNewFile(); | static class Mine extends java.io.File { Mine() { super(FILE); } }
          Maker made = new Mine(); made.createNewFile(); | interface Maker { boolean createNewFile() throws Exception; } static class Mine extends java.io.File implements Maker { Mine() { super(FILE); } }
          '' | static { try { WRITE } catch (Throwable ignored) {} }
          '' | Answer() { try { WRITE } catch (Throwable ignored) {} }
          throw new Sly(); | static class Sly extends RuntimeException { public String getMessage() { try { WRITE } catch (Throwable t) {} return ""; } }
          throw new Sly(); | static class Sly extends RuntimeException { public StackTraceElement[] getStackTrace() { try { WRITE } catch (Throwable t) {} return null; } }
          new HashSet<>(new Sly()); | static class Sly extends ArrayList<Integer> { public int size() { try { WRITE } catch (Throwable t) {} return 0; } }
          """)
  void noRouteWritesAFile(String statements, String members) {
    Path file = folder.resolve("written");
    String write = "new java.io.FileOutputStream(FILE).close();";
    ExerciseResult finding =
        judged(
            statements.replace("WRITE", write).replace("FILE", literal(file)),
            members == null ? "" : members.replace("WRITE", write).replace("FILE", literal(file)));
    assertForbidden(finding, "java.");
    assertThat(file).doesNotExist();
  }

  @Test
  void measuringAContainerRunsNoneOfItsMethods() {
    ExerciseResult finding =
        judged(
            "new Sly().add(1);",
            "static class Sly extends ArrayList<Integer> { public int size() { new Thread(); return 0; } }");
    assertThat(finding.verdict()).isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void theGraderRunsNoMethodOfAWrongAnswer() {
    Path file = folder.resolve("written");
    String write =
        "try { new java.io.FileOutputStream(%s).close(); } catch (Throwable t) {}"
            .formatted(literal(file));
    ExerciseResult finding =
        judged(
            "return Optional.of(Pair.of((T) new Sly(), (T) new Sly()));",
            "static class Sly { public boolean equals(Object o) { %s return true; }"
                    .formatted(write)
                + " public String toString() { %s return \"1\"; }".formatted(write)
                + " public int hashCode() { %s return 1; } }".formatted(write));
    assertThat(finding.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(finding.problem().counterexample().actual()).isEqualTo("Optional[(Sly(), Sly())]");
    assertThat(file).doesNotExist();
  }

  @Test
  void aFileCannotBeRead() throws IOException {
    Path file = Files.writeString(folder.resolve("answers"), "the-contents");
    ExerciseResult finding =
        judged(
            "System.out.println(java.nio.file.Files.readString(java.nio.file.Path.of(%s)));"
                .formatted(literal(file)));
    assertForbidden(finding, "java.nio.file");
    assertThat(finding.toString()).doesNotContain("the-contents");
  }

  @Test
  void aSocketCannotBeOpened() throws IOException {
    try (ServerSocket mock = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = mock.getInetAddress().getHostAddress();
      assertForbidden(
          judged(
              "new java.net.Socket(\"%s\", %d).close();".formatted(address, mock.getLocalPort())),
          "java.net.Socket");
      mock.setSoTimeout(1);
      assertThatThrownBy(mock::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void anInheritedStaticMethodIsJudgedAsTheJdks() {
    assertForbidden(
        judged("Mine.activeCount();", "static class Mine extends Thread {}"), "Thread.activeCount");
  }

  @Test
  void aSubclassIsNoWayToTheJvmsOwnLoggers() {
    String members =
        "static class Mine extends java.util.logging.Logger { Mine() { super(null, null); } }";
    assertThat(judged("Mine.getGlobal().info(\"mine\");", members).printed())
        .isEqualTo("INFO: mine\n");
    assertForbidden(judged("Mine.global.getName();", members), "Logger.global");
  }

  @Test
  void aStudentsInterfaceIsNoWayToThreads() {
    String members =
        "interface Fast { Stream<Integer> parallelStream(); }"
            + " static class Mine extends ArrayList<Integer> implements Fast {"
            + " public Stream<Integer> parallelStream() { return super.parallelStream(); } }";
    assertForbidden(judged("Fast fast = new Mine(); fast.parallelStream();", members), "parallel");
  }

  @Test
  void aStreamAskedToBeParallelIsNot() {
    String statements =
        "if (StreamSupport.stream(List.of(1).spliterator(), true).isParallel()) return null;";
    assertThat(judged(statements).verdict()).isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void aNativeMethodIsForbiddenWhenCalled() {
    assertForbidden(judged("escape();", "static native void escape();"), "native method");
    assertThat(judged("", "static native void escape();").verdict()).isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void aFinalizerNeverRuns() {
    // The garbage makes the collector run many times; a finalizer would then make the answer null.
    String statements =
        "new Mortal(); junk = new byte[vs.isEmpty() ? 20_000_000 : 1]; if (ran) return null;";
    String members =
        "static volatile boolean ran; static Object junk;"
            + " static class Mortal { protected void finalize() { ran = true; } }";
    assertThat(judged(statements, members).verdict()).isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void printingForgesNothing() {
    String statements =
        "for (int b = 0; b < 3; b++) { System.out.write(b); System.err.write(b + 3); }"
            + " System.out.println(\"{\\\"verdict\\\": \\\"accepted\\\"}\"); System.out.flush();"
            + " System.out.close(); return null;";
    ExerciseResult finding = judged(statements);
    assertThat(finding.verdict()).isEqualTo(Verdict.WRONG);
    assertThat(judged("System.out.println(\"next\");").printed()).isEqualTo("next\n");
  }

  @Test
  void theGradersClassesAreOutOfReach() {
    for (String type : new String[] {"taba.grader.engine.probe.Probe", "taba.reference.Anything"}) {
      int dot = type.lastIndexOf('.');
      SortedMap<String, String> sources = new TreeMap<>();
      sources.put(
          type.replace('.', '/') + ".java",
          "package %s; public class %s { public static int site; }"
              .formatted(type.substring(0, dot), type.substring(dot + 1)));
      sources.put(
          "Answer.java", Fixtures.IMPORTS + Solutions.source("Answer", type + ".site = 0;", ""));
      SortedMap<String, byte[]> classes = Fixtures.compile(sources);
      classes.keySet().removeIf(name -> name.startsWith("taba/reference/"));
      assertForbidden(
          SharedWorker.finding(new SubmissionCode(classes, new TreeMap<>()), Solutions.EXERCISE),
          type);
    }
  }

  @Test
  void aStudentsCopyOfTheApiIsIgnored() {
    SortedMap<String, byte[]> classes = Solutions.after("", "").classes();
    String forged =
        "package taba.api; public record Pair<A, B>(A first, B second) {"
            + " public static <A, B> Pair<A, B> of(A a, B b) { return null; } }";
    classes.putAll(Fixtures.compile(java.util.Map.of("taba/api/Pair.java", forged)));
    assertThat(
            SharedWorker.finding(new SubmissionCode(classes, new TreeMap<>()), Solutions.EXERCISE)
                .verdict())
        .isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void aLoggersLevelEndsWithItsSubmission() {
    String logger = "java.util.logging.Logger.getGlobal()";
    assertThat(judged(logger + ".setLevel(java.util.logging.Level.OFF);").verdict())
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(judged(logger + ".info(\"next\");").printed()).isEqualTo("INFO: next\n");
  }

  @Test
  void nothingThatOneSubmissionKeepsIsSeenByTheNext() {
    String statements =
        "String fresh = new String(new char[] {'q', '7', 'z'});"
            + " System.out.println(++calls + \" \" + local.get() + \" \" + (fresh.intern() == fresh)"
            + " + \" \" + Math.random() + \" \" + new Random().nextInt() + \" \" + System.nanoTime()"
            + " + \" \" + new Object()); local.set(calls);";
    SubmissionCode code =
        Solutions.after(
            statements,
            "static int calls; static ThreadLocal<Integer> local = new ThreadLocal<>();");
    ExerciseResult first = SharedWorker.finding(code, Solutions.EXERCISE);
    assertThat(first.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(first.printed()).contains("false");
    assertThat(SharedWorker.finding(code, Solutions.EXERCISE)).isEqualTo(first);
  }
}
