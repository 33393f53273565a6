package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.Solutions.judged;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Verdict;

/** A good solution stays good when it logs, reads the time or a property, or takes a lock. */
@Tag("slow")
class HarmlessLibraryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.util.logging.Logger.getLogger(getClass().getName()).info(() -> "here"); | INFO: here
          java.util.logging.Logger.getAnonymousLogger().log(java.util.logging.Level.SEVERE, "at {0}", 7); | SEVERE: at 7
          var log = java.util.logging.Logger.getGlobal(); log.fine("hidden"); log.setLevel(java.util.logging.Level.ALL); log.fine("shown"); | FINE: shown
          Supplier<java.time.Instant> clock = java.time.Instant::now; System.out.println(clock.get()); | 1970-01-01T00:00:00.001Z
          System.out.println(java.time.Duration.between(java.time.Instant.now(), java.time.Instant.now())); | PT0.001S
          System.out.println(java.util.concurrent.TimeUnit.NANOSECONDS.toMillis(System.nanoTime())); | 1
          new java.io.PrintWriter(System.out, true).println(vs.getClass().isArray()); | false
          var lock = new java.util.concurrent.locks.ReentrantLock(); lock.lock(); System.out.println(lock.tryLock()); | true
          System.out.println(java.util.concurrent.CompletableFuture.failedFuture(new Error()).exceptionally(e -> "mended").join()); | mended
          System.out.println(new Date() + " " + new Date() {}.getTime() + " " + ((Supplier<Date>) Date::new).get().getTime()); | Thu Jan 01 00:00:00 UTC 1970 2 3
          System.out.println(Calendar.getInstance().getTimeInMillis() + " " + new GregorianCalendar(Locale.US).getTimeInMillis() + " " + GregorianCalendar.getInstance().getTimeInMillis() + " " + new GregorianCalendar(2001, 1, 1).get(Calendar.YEAR) + " " + TimeZone.getDefault().getID()); | 1 2 3 2001 UTC
          System.out.println(java.time.LocalDateTime.now() + " " + java.time.LocalTime.now(java.time.ZoneId.of("+02:00")) + " " + java.time.chrono.IsoChronology.INSTANCE.dateNow() + " " + java.time.Clock.systemUTC().millis() + " " + java.time.InstantSource.system().millis()); | 1970-01-01T00:00:00.001 02:00:00.002 1970-01-01 4 5
          abstract class Mine extends java.time.Clock {} abstract class Days extends Calendar {} System.out.println(Mine.systemUTC().millis() + " " + Days.getInstance().getTimeInMillis()); | 1 2
          System.out.println(new java.text.DecimalFormat("0.0").format(2) + " " + new java.text.SimpleDateFormat("yyyy").format(new Date())); | 2.0 1970
          for (Object f : List.of(new java.text.SimpleDateFormat(), java.text.DateFormat.getInstance(), new java.text.MessageFormat("{0,date}").getFormats()[0])) System.out.print(((java.text.DateFormat) f).getCalendar().get(Calendar.YEAR)); System.out.println(); | 195019501950
          System.out.println(System.getProperty("user.name") + System.getProperty("java.home") + System.getProperty("x", "-") + System.getProperties().get("java.class.path") + System.getenv() + System.getenv("LANG") + Boolean.getBoolean("x") + Integer.getInteger("x", 3) + Long.getLong("sun.arch.data.model")); | studentnull-null{}nullfalse3null
          new Scanner(System.in).close(); System.out.println(new java.io.BufferedReader(new java.io.InputStreamReader(System.in, java.nio.charset.StandardCharsets.UTF_8)).ready()); | false
          Thread t = Thread.currentThread(); System.out.println(t + t.getName() + t.getId() + t.getStackTrace()[1].getMethodName() + t.getStackTrace().length); | Thread[main,5,main]main1firstAndLast3
          System.out.println(new Object() {}.getClass().getEnclosingMethod().getName() + StackWalker.getInstance().walk(s -> s.findFirst()).get().getLineNumber()); | firstAndLast2
          Runtime r = Runtime.getRuntime(); System.gc(); LongSupplier free = r::freeMemory; System.out.println(r.totalMemory() - free.getAsLong()); | 134217728
          var r = java.util.concurrent.ThreadLocalRandom.current(); IntSupplier next = r::nextInt; Random same = new Random(1); System.out.println(next.getAsInt() == same.nextInt() && UUID.randomUUID().getMostSignificantBits() == same.nextLong()); | true
          var text = new java.io.StringWriter(); new java.io.PrintWriter(text).print(1); System.out.println(text + "" + new Formatter(new StringBuilder()).format("%d", 2)); | 12
          var log = System.getLogger("x"); log.log(System.Logger.Level.DEBUG, "hidden"); log.log(System.Logger.Level.INFO, "at {0}", 7); | INFO: at 7
          var log = java.util.logging.Logger.getLogger("x"); log.getParent().getHandlers()[0].setLevel(java.util.logging.Level.ALL); var h = new java.util.logging.ConsoleHandler(); h.setFormatter(new java.util.logging.SimpleFormatter() { public String format(java.util.logging.LogRecord e) { return e.getMillis() + e.getMessage() + (char) 10; } }); log.addHandler(h); log.setUseParentHandlers(false); log.info("x"); | 1x
          interface Walker { default int onClose() { return 1; } default int parallelWalk() { return 2; } } class Mine extends ArrayList<T> implements Walker {} System.out.println(new Mine().onClose() + new Mine().parallelWalk()); | 3
          var m = new java.text.MessageFormat(""); try { m.applyPattern("{0,date}{1,date,b}"); } catch (IllegalArgumentException e) { System.out.println(Arrays.stream(m.getFormats()).allMatch(f -> ((java.text.DateFormat) f).getCalendar().get(Calendar.YEAR) == 1950)); } | true
          assert false; System.out.println("assert is off"); | assert is off
          """)
  void isAcceptedAndWhatItPrintsIsKept(String statements, String printed) {
    ExerciseResult finding = judged(statements);
    assertThat(finding.verdict()).as("%s", finding.problem()).isEqualTo(Verdict.ACCEPTED);
    assertThat(finding.printed()).isEqualTo(printed + "\n");
  }

  @Test
  void aHandlerAndAStackDumpShowTheFixedTimeAndOnlyTheStudentsFrames() {
    ExerciseResult finding =
        judged("java.util.logging.Logger.getLogger(\"\").info(\"here\"); Thread.dumpStack();");
    assertThat(finding.printed())
        .contains("1970", "INFO: here", "Stack trace\n\tat Answer.firstAndLast(Answer.java:2)")
        .doesNotContain("taba.grader");
  }
}
