package taba.grader.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.engine.mutation.Mutation;
import taba.grader.engine.mutation.Mutator;
import taba.grader.engine.trials.RandomInputs;
import taba.grader.model.Assignment;
import taba.grader.model.RunLimits;
import taba.grader.model.SubmissionCode;
import taba.grader.mutation.Mutant.Question;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Solution;

/** The trials catch every mutant of a reference solution that changes an answer. */
@Tag("slow")
class MutationTest {
  private final ExerciseCatalog catalog = ExerciseCatalog.load(List.of());
  private final List<String> missed = new ArrayList<>();
  private final List<String> beyondTheSearch = new ArrayList<>();
  private int solutions;
  private int mutants;
  private int changing;
  private int atAnySeed;
  private int byRandom;

  @Test
  void trialsCatchEveryMutantThatChangesAnAnswer() throws ReflectiveOperationException {
    for (Exercise<?> exercise : catalog.exercises()) {
      mutate(exercise);
    }
    System.out.printf(
        "%d solutions, %d mutants, %d change an answer, %d caught: %d by the inputs of every seed, %d by the random ones alone%n",
        solutions, mutants, changing, changing - missed.size(), atAnySeed, byRandom);
    assertThat(missed).as("missed by the trials").isEmpty();
    assertThat(beyondTheSearch).as("the search must be the stronger of the two").isEmpty();
    assertThat(atAnySeed).as("caught whatever the seed").isEqualTo(changing);
    assertThat(changing).isGreaterThan(mutants / 2);
  }

  private void mutate(Exercise<?> exercise) throws ReflectiveOperationException {
    Method method = ExerciseCatalog.method(exercise);
    List<Question> fixed = questions(exercise, arguments(sameAtEverySeed(exercise)));
    List<Question> random =
        questions(exercise, arguments(drawn(exercise, Assignment.DEFAULT_SEED)));
    List<Question> wide = questions(exercise, ExhaustiveInputs.arguments(method));
    assertThat(wide.size()).as(exercise.id()).isGreaterThanOrEqualTo(10_000);
    for (Class<?> reference : catalog.references(exercise)) {
      if (!reference.isAnnotationPresent(Solution.class)) {
        continue;
      }
      solutions++;
      SubmissionCode code = TrustedClassFiles.of(reference, exercise);
      Mutant unchanged = new Mutant(reference, code.classes(), "no change");
      assertThat(unchanged.fails(method, wide)).as("%s fails unchanged", reference).isFalse();
      Mutator mutator = new Mutator(code.classes(), TrustedClassFiles.api());
      for (Mutation mutation : mutator.mutations()) {
        Mutant mutant = new Mutant(reference, mutator.apply(mutation), mutation.toString());
        count(
            mutant,
            mutant.fails(method, wide),
            mutant.fails(method, fixed),
            mutant.fails(method, random));
      }
    }
  }

  private void count(Mutant mutant, boolean changes, boolean fixed, boolean random) {
    mutants++;
    changing += changes ? 1 : 0;
    atAnySeed += fixed ? 1 : 0;
    byRandom += random ? 1 : 0;
    if (changes != (fixed || random)) {
      (changes ? missed : beyondTheSearch).add(mutant.toString());
    }
  }

  /** The small inputs, and the random ones with which ten different seeds all start. */
  private static List<Input> sameAtEverySeed(Exercise<?> exercise) {
    List<List<Input>> bySeed =
        LongStream.range(0, 10).mapToObj(seed -> drawn(exercise, seed)).toList();
    List<Input> inputs = new ArrayList<>(exercise.smallInputs());
    IntStream.range(0, bySeed.get(0).size())
        .takeWhile(i -> bySeed.stream().map(drawn -> drawn.get(i)).distinct().count() == 1)
        .forEach(i -> inputs.add(bySeed.get(0).get(i)));
    return inputs;
  }

  private static List<Input> drawn(Exercise<?> exercise, long seed) {
    List<Input> inputs = new ArrayList<>();
    JqwikSession.run(
        () ->
            RandomInputs.of(exercise, seed, RunLimits.DEFAULT.trials())
                .forEach(drawn -> inputs.add(drawn.value())));
    return inputs;
  }

  private static List<Object[]> arguments(List<Input> inputs) {
    return inputs.stream().map(input -> input.arguments().toArray()).toList();
  }

  private static List<Question> questions(Exercise<?> exercise, List<Object[]> inputs)
      throws ReflectiveOperationException {
    Method method = ExerciseCatalog.method(exercise);
    List<Question> questions = new ArrayList<>();
    for (Object[] arguments : inputs) {
      questions.add(new Question(arguments, method.invoke(exercise.theorem(), arguments)));
    }
    return questions;
  }
}
