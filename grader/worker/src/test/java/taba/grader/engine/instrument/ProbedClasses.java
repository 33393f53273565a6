package taba.grader.engine.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import taba.grader.Fixtures;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.SiteTable;
import taba.grader.engine.sandbox.GivenClasses;
import taba.grader.model.RunLimits;

/** A test's classes, instrumented as a student's and loaded in this JVM. */
final class ProbedClasses extends ClassLoader {
  private static final int MAX_STEPS = 1_000;
  private static final int MAX_DEPTH = 100;

  private final SiteTable sites = new SiteTable();
  final Instrumenter instrumenter;

  ProbedClasses(Map<String, byte[]> classes) {
    super(ProbedClasses.class.getClassLoader());
    instrumenter = Instrumenter.ofStudent(classes, GivenClasses.NONE, sites);
  }

  /** The class Sample with these members. */
  static ProbedClasses sample(String members) {
    return new ProbedClasses(
        Fixtures.code("Sample", "public class Sample { " + members + " }").classes());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = instrumenter.instrumented(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** The sites that instrumenting the class adds. */
  List<ProbeSite> sites(String className) {
    int before = sites.all().size();
    instrumenter.instrumented(className);
    return sites.all().subList(before, sites.all().size());
  }

  /** How many sites of this use the method of Sample has. */
  long count(String method, ProbeSite.Use use) {
    instrumenter.instrumented("Sample");
    return sites.all().stream()
        .filter(site -> site.routine().name().equals(method) && site.use() == use)
        .count();
  }

  /** Calls a public static method of Sample, and gives its result or the stop that it met. */
  Object call(String method, Object... arguments) {
    Probe.begin(new RunLimits(MAX_STEPS, MAX_DEPTH, 256, 10, 200), null);
    try {
      return Arrays.stream(loadClass("Sample").getMethods())
          .filter(candidate -> candidate.getName().equals(method))
          .findAny()
          .orElseThrow()
          .invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RunAbortedError stop) {
        return stop;
      }
      throw new LinkageError("The sample failed", e);
    } finally {
      Probe.end(null);
    }
  }
}
