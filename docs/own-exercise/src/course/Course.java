package course;

import java.util.List;
import taba.spi.Exercise;
import taba.spi.ExerciseProvider;
import taba.spi.ReferenceProvider;

public final class Course implements ExerciseProvider, ReferenceProvider {
  @Override
  public List<Exercise<?>> exercises() {
    return List.of(new MirrorMatchesExercise());
  }

  @Override
  public List<Class<?>> references() {
    return List.of(ThereAndBack.class, ReverseFirst.class);
  }
}
