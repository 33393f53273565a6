package taba.grader.intake.lms;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BrightspaceDateParserTest {
  @Property(seed = "5")
  void datesSortAsTheTimesThatTheyName(
      @ForAll @IntRange(max = 2_000_000) int minutes,
      @ForAll @IntRange(min = 1, max = 50_000) int later) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("MMM d, yyyy hmm a", Locale.US);
    LocalDateTime time = LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(minutes);
    assertThat(BrightspaceDateParser.sortable(format.format(time)).orElseThrow())
        .isLessThan(
            BrightspaceDateParser.sortable(format.format(time.plusMinutes(later))).orElseThrow());
  }
}
