package taba.spi;

import java.util.List;

/** A source of exercises, found by {@link java.util.ServiceLoader}. */
public interface ExerciseProvider {
  /** The exercises, in the order in which reports list them. */
  List<Exercise<?>> exercises();
}
