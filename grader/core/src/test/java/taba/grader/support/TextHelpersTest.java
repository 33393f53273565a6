package taba.grader.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextHelpersTest {
  @Test
  void numbersAreGroupedAndNounsAgree() {
    assertThat(Numbers.count(1, "call")).isEqualTo("1 call");
    assertThat(Numbers.count(0, "call")).isEqualTo("0 calls");
    assertThat(Numbers.count(1234567, "call")).isEqualTo("1,234,567 calls");
    assertThat(Numbers.grouped(-999)).isEqualTo("-999");
    assertThat(Numbers.grouped(-1000)).isEqualTo("-1,000");
  }

  @Test
  void decimalsHaveNoExponentAndNoTrailingZeros() {
    assertThat(Numbers.plain(new BigDecimal("100.00"))).isEqualTo("100");
    assertThat(Numbers.plain(new BigDecimal("2.50"))).isEqualTo("2.5");
    assertThat(Numbers.plain(new BigDecimal("1E-7"))).isEqualTo("0.0000001");
  }

  @Test
  void columnsLineUpInATerminal() {
    assertThat(TextTable.format(List.of(List.of("id", "n"), List.of("学生", "10"), List.of("x", ""))))
        .isEqualTo("id    n\n学生  10\nx");
    assertThat(TextTable.pad(List.of(List.of("a", "1"), List.of("bb", "10")), c -> c == 1))
        .containsExactly(List.of("a", "    1"), List.of("bb", "  10"));
  }

  @Test
  void aReasonForAReportHoldsNoPath() {
    assertThat(IoErrorMessages.reason(new NoSuchFileException("/secret"))).contains("/secret");
    assertThat(IoErrorMessages.reasonWithoutPath(new NoSuchFileException("/secret")))
        .isEqualTo("there is no such file or folder");
    assertThat(IoErrorMessages.reasonWithoutPath(new FileSystemException("/secret")))
        .doesNotContain("secret");
  }

  @Test
  void textIsShortenedByWholeCharacters() {
    assertThat(Texts.shortened("😀😀😀", 2)).isEqualTo("😀😀…");
    assertThat(Texts.fitted("😀😀😀", 2)).isEqualTo("😀…");
    assertThat(Texts.fitted("😀😀", 2)).isEqualTo("😀😀");
  }

  @Test
  void aLongListOfNamesSaysHowManyAreLeftOut() {
    assertThat(Texts.firstOf(List.of("a", "b"), 2)).isEqualTo("a, b");
    assertThat(Texts.firstOf(List.of("a", "b", "c"), 2)).isEqualTo("a, b and 1 more");
  }
}
