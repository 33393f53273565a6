package taba.grader.engine.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import taba.grader.engine.recording.HeapRecord.Lifetime;
import taba.grader.engine.recording.HeapRecord.Peak;

class PeakSizeTrackerTest {
  private int time;
  private final PeakSizeTracker tracker = new PeakSizeTracker(() -> time);

  private List<Peak> peaks() {
    tracker.inspectAll();
    return tracker.peaks((object, size) -> false);
  }

  @Test
  void aListThatIsEmptiedAgainCountsAtItsFullest() {
    List<Integer> list = new ArrayList<>();
    tracker.obtained(list);
    for (time = 1; time <= 10; time++) {
      tracker.touched(list);
      list.add(time);
    }
    tracker.touched(list);
    list.clear();
    assertThat(peaks())
        .extracting(Peak::size, Peak::lifetime)
        .containsExactly(tuple(10, new Lifetime(1, 10, 11)));
  }

  @Test
  void aListThatIsOlderThanTheRunCountsInFull() {
    tracker.touched(new ArrayList<>(Collections.nCopies(50, "")));
    assertThat(peaks()).extracting(Peak::size).containsExactly(50);
  }

  @Test
  void anArrayCountsTheSlotsThatAreWrittenAndNotItsLength() {
    Object[] array = new Object[1000];
    for (int i = 0; i < 40; i++) {
      tracker.stored(array, i % 20, 1);
    }
    assertThat(peaks()).extracting(Peak::size).containsExactly(20);
  }

  @Test
  void anArrayThatTheJdkFillsIsCounted() {
    int[] array = new int[30];
    tracker.lent(array);
    Arrays.fill(array, 0, 25, 1);
    assertThat(peaks()).extracting(Peak::size).containsExactly(25);
  }

  @Test
  void onlyTheLongestStringAndANumberWiderThanASumOfProductsCount() {
    tracker.obtained(" ".repeat(60));
    tracker.obtained("x".repeat(40));
    tracker.obtained(BigInteger.TWO.pow(130));
    assertThat(peaks()).extracting(Peak::size, Peak::unit).containsExactly(tuple(60, "characters"));
    tracker.obtained(BigInteger.TWO.pow(199));
    assertThat(peaks()).extracting(Peak::size, Peak::unit).contains(tuple(200, "bits"));
  }
}
