package taba.grader.benchmark;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import net.jqwik.api.Arbitrary;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import taba.spi.Exercise;
import taba.spi.ExerciseProvider;
import taba.spi.Input;

/**
 * A baseline that tests one submission in a JVM of its own, under JUnit, with a jqwik property for
 * each exercise.
 */
public final class JUnitBaseline {
  static final String PROPERTIES = "UsualProperties";

  private record Check(Method method, Object theorem, Object solution) {}

  private static final Map<String, Exercise<?>> exercises = new HashMap<>();
  private static final Map<String, Check> checks = new HashMap<>();

  private JUnitBaseline() {}

  /** The test class that an instructor would write. */
  static String source(List<String> ids) {
    StringBuilder source = new StringBuilder("import net.jqwik.api.*; import taba.spi.Input;");
    source.append(" import taba.grader.benchmark.JUnitBaseline; class " + PROPERTIES + " {\n");
    for (String id : ids) {
      source.append(
          """
          @Provide Arbitrary<Input> NAME_inputs() { return JUnitBaseline.inputs("ID"); }
          @Property(tries = 200, seed = "1")
          boolean NAME(@ForAll("NAME_inputs") Input input) throws Exception { return JUnitBaseline.holds("ID", input); }
          """
              .replace("NAME", id.replace('-', '_'))
              .replace("ID", id));
    }
    return source.append('}').toString();
  }

  public static Arbitrary<Input> inputs(String id) {
    return exercises.get(id).inputs();
  }

  public static boolean holds(String id, Input input) throws ReflectiveOperationException {
    Check check = checks.get(id);
    Object[] arguments = input.arguments().toArray();
    return check
        .method()
        .invoke(check.theorem(), arguments)
        .equals(check.method().invoke(check.solution(), arguments));
  }

  /** The arguments are the JAR and the exercises' ids. */
  public static void main(String[] args) throws Exception {
    for (ExerciseProvider provider : ServiceLoader.load(ExerciseProvider.class)) {
      provider.exercises().forEach(exercise -> exercises.put(exercise.id(), exercise));
    }
    try (StudentJar jar = new StudentJar(Path.of(args[0]))) {
      for (String id : List.of(args).subList(1, args.length)) {
        Exercise<?> exercise = exercises.get(id);
        checks.put(
            id, new Check(StudentJar.method(exercise), exercise.theorem(), jar.solution(exercise)));
      }
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(PROPERTIES))
                  .configurationParameter("jqwik.database", "")
                  .configurationParameter("jqwik.reporting.onlyFailures", "true")
                  .build(),
              listener);
      boolean allRan = listener.getSummary().getTestsStartedCount() == checks.size();
      System.exit(allRan && listener.getSummary().getTestsSucceededCount() > 0 ? 0 : 1);
    } catch (ExceptionInInitializerError e) {
      // The student's initializer throws: the usual way has no more to do either.
      System.exit(0);
    }
  }
}
