package taba.spi;

import java.util.List;

public interface ExerciseProvider {
  List<Exercise<?>> exercises();
}
