package taba.grader.report.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SafeConsoleTest {
  @Test
  void controlCharactersAreShownNotObeyed() {
    String hostile = "\033[2J\r\u009b" + (char) 0x202e + (char) 0xd800 + "\ta\r\nb";
    assertThat(Screen.piped(UTF_8, console -> console.print(hostile)))
        .isEqualTo("\\u001b[2J\\u000d\\u009b\\u202e\\ud800\ta\nb");
  }

  @Test
  void whatTheConsoleCannotEncodeIsSpelledOut() {
    String text = "λx.x ⌈n/2⌉ é… 漢";
    assertThat(Screen.piped(UTF_8, console -> console.print(text))).isEqualTo(text);
    assertThat(Screen.piped(ISO_8859_1, console -> console.print(text)))
        .isEqualTo("\\x.x ceil(n/2) é... \\u6f22");
    assertThat(Screen.piped(US_ASCII, console -> console.print(text)))
        .isEqualTo("\\x.x ceil(n/2) e... \\u6f22");
  }

  @Test
  void jsonKeepsItsValueOnAnyConsole() {
    String json = "[\"λé\u009b\"]";
    assertThat(Screen.piped(UTF_8, console -> console.json(json))).isEqualTo("[\"λé\\u009b\"]");
    assertThat(Screen.piped(ISO_8859_1, console -> console.json(json)))
        .isEqualTo("[\"\\u03bb\\u00e9\\u009b\"]");
  }

  @Test
  void colourIsOnlyForATerminalAndNeverUnderNoColor() {
    assertThat(green(true, Map.of("TERM", "xterm"))).isEqualTo("\033[32mok\033[0m\n");
    assertThat(green(false, Map.of("TERM", "xterm"))).isEqualTo("ok\n");
    assertThat(green(true, Map.of("TERM", "xterm", "NO_COLOR", "1"))).isEqualTo("ok\n");
    assertThat(green(true, Map.of("TERM", "dumb"))).isEqualTo("ok\n");
  }

  @Test
  void aTerminalGetsABarWithTheTimeRemainingAndAShortRunLogsNothing() {
    assertThat(progress(true))
        .containsPattern("Grading +50% \\[=+ +\\] 2/4 \\(.+ / \\d:\\d\\d:\\d\\d\\)")
        .endsWith(" \r");
    assertThat(progress(false)).isEmpty();
  }

  @Test
  void proseIsFoldedOnATerminalOnly() {
    List<StyledLine> lines = StyledLine.prose("Hint: ", "word ".repeat(16) + "end\n  code();");
    assertThat(
            Screen.of(
                TerminalCapabilities.of(UTF_8, true, Map.of()), console -> console.print(lines)))
        .isEqualTo("Hint:" + " word".repeat(15) + "\n      word end\n        code();\n");
    assertThat(Screen.piped(UTF_8, console -> console.print(lines))).hasLineCount(2);
  }

  private static String progress(boolean terminal) {
    return Screen.of(
        TerminalCapabilities.of(US_ASCII, terminal, Map.of()),
        console -> {
          try (ProgressDisplay progress = new ProgressDisplay("Grading", 4, console)) {
            progress.step();
            progress.step();
          }
        });
  }

  private static String green(boolean terminal, Map<String, String> environment) {
    return Screen.of(
        TerminalCapabilities.of(UTF_8, terminal, environment),
        console -> console.print(List.of(StyledLine.of("ok", AnsiStyle.GOOD))));
  }
}
