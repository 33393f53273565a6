package course.faulty;

import java.util.List;
import taba.spi.Exercise;
import taba.spi.ExerciseProvider;
import taba.spi.ReferenceProvider;

/** An instructor's exercises whose references are misdeclared in every way. */
public final class FaultyProvider implements ExerciseProvider, ReferenceProvider {
  @Override
  public List<Exercise<?>> exercises() {
    return List.of(
        new Counting<>("length", Length.class, vs -> vs.toList().size()),
        new Counting<>("unanswered", Unanswered.class, vs -> 0),
        new Counting<>("disputed", Disputed.class, vs -> Math.min(vs.toList().size(), 5)));
  }

  @Override
  public List<Class<?>> references() {
    return List.of(
        Truthful.class,
        OtherStyle.class,
        OneCallMore.class,
        RightOnlyWhenLarge.class,
        NotReallyEarly.class,
        NoNonSolution.class,
        NoSolution.class,
        OneRuleShort.class,
        WrongAnswer.class,
        Undeclared.class,
        BadFormula.class,
        AgainstTheTheorem.class);
  }
}
