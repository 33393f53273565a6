package taba.grader.report.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;

/**
 * Standard output or error, made safe for anything that a student wrote: control characters are
 * shown as escapes, and what the console cannot encode is spelled in ASCII.
 */
public final class SafeConsole {
  /** What every terminal is taken to hold, since Java cannot ask. */
  static final int WIDTH = 80;

  private final PrintStream stream;
  private final TerminalCapabilities capabilities;

  SafeConsole(PrintStream stream, TerminalCapabilities capabilities) {
    this.stream = stream;
    this.capabilities = capabilities;
  }

  public static SafeConsole out() {
    return new SafeConsole(System.out, TerminalCapabilities.OUT);
  }

  public static SafeConsole err() {
    return new SafeConsole(System.err, TerminalCapabilities.ERR);
  }

  /** Prints text, which may have several lines. */
  public void print(String text) {
    write(shown(text));
  }

  /** Prints lines, in colour if the console wants it. */
  public void print(List<StyledLine> lines) {
    StringBuilder text = new StringBuilder();
    // Elsewhere a message stays on one line, where grep can find it.
    List<StyledLine> fitted =
        isTerminal() ? lines.stream().flatMap(line -> line.folded(WIDTH).stream()).toList() : lines;
    for (StyledLine line : fitted) {
      for (StyledLine.Span span : line.spans()) {
        String shown = shown(span.text());
        text.append(capabilities.colour() ? span.style().paint(shown) : shown);
      }
      text.append('\n');
    }
    write(text.toString());
  }

  public void println(String text) {
    print(text + "\n");
  }

  public void println() {
    print("\n");
  }

  /** Prints JSON with its value intact: what the console cannot take becomes JSON escapes. */
  public void json(String json) {
    Charset charset = capabilities.charset().equals(UTF_8) ? UTF_8 : US_ASCII;
    write(TerminalEscaper.json(json, charset));
  }

  /** For libraries that print to a writer. Text appears at each println or flush. */
  public PrintWriter writer() {
    StringWriter pending =
        new StringWriter() {
          @Override
          public void flush() {
            print(toString());
            getBuffer().setLength(0);
          }
        };
    return new PrintWriter(pending, true);
  }

  boolean isTerminal() {
    return capabilities.terminal();
  }

  /** Replaces the terminal's current line, and stays on it. */
  void overwrite(String line) {
    write("\r" + shown(line));
  }

  String shown(String text) {
    return TerminalEscaper.text(text, capabilities.charset());
  }

  private void write(String text) {
    stream.writeBytes(text.replace("\n", System.lineSeparator()).getBytes(capabilities.charset()));
    stream.flush();
  }
}
