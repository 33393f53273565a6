package taba.grader.benchmark;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import net.jqwik.api.sessions.JqwikSession;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.engine.trials.RandomInputs;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Shape;

/**
 * A baseline that runs a whole batch in one JVM on prepared inputs, with no probes, isolation or
 * reports.
 */
public final class UninstrumentedBaseline {
  private static final int SMALL = 200;
  private static final int LARGE = 10;

  private record Prepared(
      Exercise<?> exercise, Method method, List<Input> inputs, List<Object> answers) {}

  private UninstrumentedBaseline() {}

  /** The arguments are the folder of JARs, the number of threads and the exercises' ids. */
  public static void main(String[] args) throws Exception {
    ExerciseCatalog catalog = ExerciseCatalog.load(List.of());
    List<Prepared> prepared = new ArrayList<>();
    for (String id : List.of(args).subList(2, args.length)) {
      prepared.add(prepare(catalog.get(id)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(Integer.parseInt(args[1]));
    long right = 0;
    try (Stream<Path> jars = Files.list(Path.of(args[0]))) {
      for (Future<Integer> run :
          jars.map(jar -> threads.submit(() -> run(jar, prepared))).toList()) {
        right += run.get();
      }
    } finally {
      threads.shutdownNow();
    }
    System.exit(right > 0 ? 0 : 1);
  }

  private static Prepared prepare(Exercise<?> exercise) throws ReflectiveOperationException {
    List<Input> inputs = new ArrayList<>();
    JqwikSession.run(
        () -> RandomInputs.of(exercise, 1, SMALL).forEach(one -> inputs.add(one.value())));
    List<Shape> shapes = exercise.shapes();
    for (int i = 0; i < LARGE; i++) {
      int size = i % 2 == 0 ? exercise.size() : exercise.size() / 4;
      inputs.add(shapes.get(i / 2 % shapes.size()).ofSize().apply(size));
    }
    Method method = StudentJar.method(exercise);
    List<Object> answers = new ArrayList<>();
    for (Input input : inputs) {
      answers.add(method.invoke(exercise.theorem(), input.arguments().toArray()));
    }
    return new Prepared(exercise, method, inputs, answers);
  }

  private static int run(Path path, List<Prepared> prepared) throws Exception {
    int right = 0;
    try (StudentJar jar = new StudentJar(path)) {
      for (Prepared one : prepared) {
        right += passes(jar, one) ? 1 : 0;
      }
    }
    return right;
  }

  private static boolean passes(StudentJar jar, Prepared one) throws ReflectiveOperationException {
    try {
      Object solution = jar.solution(one.exercise());
      for (int i = 0; i < one.inputs().size(); i++) {
        Object answer = one.method().invoke(solution, one.inputs().get(i).arguments().toArray());
        if (!one.answers().get(i).equals(answer)) {
          return false;
        }
      }
      return true;
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      return false;
    }
  }
}
