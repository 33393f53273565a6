package taba.grader.engine.trials;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.jspecify.annotations.Nullable;
import taba.derive.large.LargeInputs;
import taba.grader.assignment.catalog.Answers;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.GraderFault;
import taba.schema.Schema;
import taba.spi.Exercise;
import taba.spi.Input;

/** The inputs of one exercise with their right answers. Every student gets the same ones. */
public final class TestInputs {
  private static final int MAX_SHRINKING_ATTEMPTS = 2_000;

  /** An attempt counts once more for each time that its input is this large. */
  private static final int SIZE_OF_AN_ATTEMPT = 200;

  /** Only the first round of random inputs is kept, since each input holds its shrinking tree. */
  private static final int MAX_TRIALS_IN_A_ROUND = 500;

  private static final long SEEDS_BETWEEN_ROUNDS = 1_000_003;

  private final Exercise<?> exercise;
  private final Answers answers;
  private final AnswerKey key;
  private final List<Trial> small = new ArrayList<>();
  private final List<Trial> firstRound;
  private final List<Trial> examples = new ArrayList<>();
  private final Map<Long, Trial> shaped = new HashMap<>();
  private final int shapes;
  private final long seed;
  private final int trials;
  private final int drawnSize;
  private @Nullable List<Trial> large;

  public TestInputs(Exercise<?> exercise, AnswerKey key, long seed, int trials) {
    this.exercise = exercise;
    this.answers = new Answers(ExerciseCatalog.method(exercise));
    this.key = key;
    this.shapes = exercise.shapes().size();
    exercise.examples().forEach(input -> examples.add(trial(input)));
    exercise.smallInputs().forEach(input -> small.add(trial(input)));
    if (examples.isEmpty() || shapes == 0) {
      throw new GraderFault("The exercise " + exercise.id() + " needs an example and a shape");
    }
    this.seed = seed;
    this.trials = trials;
    int quarter = exercise.size() / 4;
    this.drawnSize = 2 * quarter - new SplittableRandom(seed).nextInt(Math.max(1, quarter - 1));
    this.firstRound = generate(0);
  }

  private List<Trial> generate(int round) {
    int count = Math.min(MAX_TRIALS_IN_A_ROUND, trials - round * MAX_TRIALS_IN_A_ROUND);
    long roundSeed = seed + round * SEEDS_BETWEEN_ROUNDS;
    List<Trial> made = new ArrayList<>();
    JqwikSession.run(
        () -> RandomInputs.of(exercise, roundSeed, count).forEach(input -> made.add(trial(input))));
    return made;
  }

  public Exercise<?> exercise() {
    return exercise;
  }

  public Method method() {
    return answers.method();
  }

  public Answers answers() {
    return answers;
  }

  public List<Trial> examples() {
    return examples;
  }

  public List<Trial> small() {
    return small;
  }

  public int randomRounds() {
    return (trials + MAX_TRIALS_IN_A_ROUND - 1) / MAX_TRIALS_IN_A_ROUND;
  }

  public List<Trial> random(int round) {
    return round == 0 ? firstRound : generate(round);
  }

  /** The trials at sizes up to 1,024, smallest first. They are made when first asked for. */
  public List<Trial> large() {
    if (large == null) {
      List<Trial> made = new ArrayList<>();
      JqwikSession.run(
          () ->
              LargeInputs.of(exercise, seed, this::isRefused)
                  .forEach(input -> answered(input).ifPresent(made::add)));
      large = made;
    }
    return large;
  }

  private boolean isRefused(Input input) {
    return answered(Shrinkable.unshrinkable(input))
        .filter(trial -> trial.hasNoAnswer() || Boolean.FALSE.equals(trial.expected()))
        .isPresent();
  }

  /**
   * Empty if the exercise's own programs fail or disagree. A changed input may break a precondition
   * that the exercise states only in words.
   */
  private Optional<Trial> answered(Shrinkable<Input> origin) {
    try {
      return Optional.of(trial(origin));
    } catch (GraderFault refused) {
      return Optional.empty();
    }
  }

  /** A size between a quarter and a half of the exercise's, which the seed decides. */
  public int drawnSize() {
    return drawnSize;
  }

  public int shapes() {
    return shapes;
  }

  /** The input of a shape at a size. */
  public Trial shaped(int shape, int size) {
    return shaped.computeIfAbsent(
        (long) shape << Integer.SIZE | size, key -> shapedOnce(shape, size));
  }

  /** The same, for a size that is not worth keeping. */
  public Trial shapedOnce(int shape, int size) {
    Input input = exercise.shapes().get(shape).ofSize().apply(size);
    for (Object argument : input.arguments()) {
      // Of the API's immutable nodes, a shape has always been trusted to use each once.
      Optional<String> refusal =
          Schema.ofValue(argument)
              .filter(schema -> schema.root().getClassLoader() != Input.class.getClassLoader())
              .flatMap(schema -> schema.refusal(argument));
      if (refusal.isPresent()) {
        throw new GraderFault(
            "The exercise " + exercise.id() + " cannot be measured. " + refusal.get());
      }
    }
    return trial(input);
  }

  /** An input that is only to be run, such as one that a student has typed. */
  public Trial unchecked(Input input) {
    return new Trial(exercise, answers, input, null, null);
  }

  /** The right answer, or empty if there is none: the input need not be one of the exercise's. */
  public Optional<PlainValue> rightAnswer(Input input) {
    try {
      return Optional.of(trial(input).plainExpected());
    } catch (GraderFault refused) {
      return Optional.empty();
    }
  }

  private Trial trial(Input input) {
    return new Trial(exercise, answers, input, key, null);
  }

  /** A further input with its right answer. */
  public Trial trial(Shrinkable<Input> origin) {
    return new Trial(exercise, answers, origin.value(), key, origin);
  }

  /** False in a starter that has only recorded answers. */
  public boolean canShrink() {
    return key.answersEveryInput();
  }

  /** The smallest input that jqwik can reach from a failing one and that still fails. */
  public Trial shrink(Trial failing, Predicate<Trial> fails) {
    Trial[] smallest = {failing};
    if (failing.origin() != null && canShrink()) {
      JqwikSession.run(
          () -> {
            Iterator<Shrinkable<Input>> candidates = smaller(smallest[0]);
            for (int left = MAX_SHRINKING_ATTEMPTS; left > 0 && candidates.hasNext(); left--) {
              Trial candidate = answered(candidates.next()).orElse(null);
              left -= candidate == null ? 0 : Math.min(candidate.size(), 1024) / SIZE_OF_AN_ATTEMPT;
              if (candidate != null && fails.test(candidate)) {
                smallest[0] = candidate;
                candidates = smaller(candidate);
              }
            }
          });
    }
    return smallest[0];
  }

  private static Iterator<Shrinkable<Input>> smaller(Trial trial) {
    Shrinkable<Input> origin = Objects.requireNonNull(trial.origin());
    return origin.shrink().filter(next -> next.compareTo(origin) < 0).iterator();
  }
}
