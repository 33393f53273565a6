package taba.grader.engine.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.text.ChoiceFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taba.grader.engine.recording.HeapRecord;
import taba.grader.engine.recording.HeapRecord.Item;
import taba.grader.engine.recording.HeapRecord.Lifetime;
import taba.grader.engine.recording.HeapRecord.Peak;

class AllocationTrackerTest {
  private int time;
  private final AllocationTracker tracker = new AllocationTracker(() -> time, object -> false);

  private HeapRecord finish(Object answer) {
    return tracker.finish(new ResultParts(answer, false));
  }

  private List<Peak> peaks() {
    return finish(0).peaks();
  }

  @Test
  void aListThatIsEmptiedAgainCountsAtItsFullest() {
    List<Integer> list = new ArrayList<>();
    tracker.obtained(list);
    for (time = 1; time <= 300; time++) {
      tracker.touched(list);
      list.add(time);
    }
    tracker.touched(list);
    list.clear();
    assertThat(peaks())
        .extracting(Peak::size, Peak::lifetime)
        .containsExactly(tuple(300, new Lifetime(1, 300, 301)));
  }

  @Test
  void aListThatIsOlderThanTheRunCountsInFull() {
    tracker.touched(new ArrayList<>(Collections.nCopies(50, "")));
    assertThat(peaks()).extracting(Peak::size).containsExactly(50);
  }

  @Test
  void anObjectThatIsNoCollectionCountsByWhatItHolds() {
    String[] formats = Collections.nCopies(40, "x").toArray(String[]::new);
    tracker.obtained(new ChoiceFormat(IntStream.range(0, 40).asDoubleStream().toArray(), formats));
    assertThat(peaks())
        .extracting(Peak::type, Peak::size)
        .containsExactly(tuple("ChoiceFormat", 40));
  }

  @Test
  void cellsThatTheRunFindsInAStaticFieldAddUpAndNewOnesDoNot() {
    Object[] older = Stream.generate(AtomicLong::new).limit(30).toArray();
    tracker.staticRead("Solution.cells", older);
    for (int i = 0; i < 20; i++) {
      tracker.obtained(older[i]);
      tracker.touched(older[i]);
      tracker.touched(new AtomicLong());
      tracker.filled("Solution.field" + i % 3, 1, null);
    }
    assertThat(peaks()).extracting(Peak::size).containsExactly(20 + 3);
  }

  @Test
  @SuppressWarnings("ThreadLocalUsage") // A student need not keep it in a static field.
  void aThreadLocalLinksToItsValue() {
    ThreadLocal<Object> local = new ThreadLocal<>();
    Object[] value = {};
    tracker.made(value);
    tracker.obtained(local);
    local.set(value);
    assertThat(finish(0).snapshots().get(0).items().get(1).links()).containsExactly(0);
    local.remove();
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
    tracker.touched(array);
    Arrays.fill(array, 0, 25, 1);
    assertThat(peaks()).extracting(Peak::size).containsExactly(25);
  }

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
    assertThat(arrays).extracting(ObjectSizes::filledSlots).containsOnly(2);
  }

  @Test
  void textAndNumbersCountBeyondAWordAndASumOfProducts() {
    Stream.of("x".repeat(24), "x".repeat(60), BigInteger.TWO.pow(130), BigInteger.TWO.pow(199))
        .forEach(tracker::obtained);
    tracker.obtained("x".repeat(400));
    tracker.obtained("x".repeat(300));
    HeapRecord heap = finish(0);
    assertThat(heap.peaks()).extracting(Peak::size).containsExactly(60, 200, 400);
    assertThat(heap.snapshots().get(0).items()).extracting(Item::weight).containsExactly(60, 200);
  }

  @Test
  void theSmallerNumbersFromWhichAnAnswerIsMadeAreFree() {
    IntStream.of(150, 200, 300).mapToObj(BigInteger.TWO::pow).forEach(tracker::obtained);
    assertThat(finish(BigInteger.TWO.pow(300)).peaks()).isEmpty();
  }
}
