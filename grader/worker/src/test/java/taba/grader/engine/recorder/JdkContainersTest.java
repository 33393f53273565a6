package taba.grader.engine.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JdkContainersTest {
  @Test
  void anArrayOfAnyTypeHoldsAsManyThingsAsItHasFilledSlots() {
    List<Object> arrays =
        List.of(
            new String[] {"a", null, ""},
            new int[] {1, 0, -1},
            new long[] {1L << 32, 0, -1},
            new byte[] {1, 0, -1},
            new short[] {1, 0, -1},
            new char[] {'a', 0, '0'},
            new boolean[] {true, false, true},
            new float[] {0.5f, 0, -1},
            new double[] {0.5, 0, -1});
    assertThat(arrays).allSatisfy(array -> assertThat(JdkContainers.size(array)).isEqualTo(2));
  }
}
