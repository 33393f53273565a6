package taba.grader.engine.trials;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Stands in for System.out and System.err, keeping the start of what is printed. */
public final class OutputCapture extends OutputStream {
  private static final int KEPT_BYTES = 2_000;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private boolean cut;

  private OutputCapture() {}

  /** New streams, since the last solution may have closed the ones before. */
  public static OutputCapture capture() {
    OutputCapture printing = new OutputCapture();
    PrintStream stream = new PrintStream(printing, false, StandardCharsets.UTF_8);
    System.setOut(stream);
    System.setErr(stream);
    return printing;
  }

  /** Forgets what has been printed so far, also by a solution that holds on to the stream. */
  public void clear() {
    kept.reset();
    cut = false;
  }

  /** What has been printed, without the grader's own frames in any stack trace. */
  public String text() {
    String text = kept.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
    if (text.contains("\tat ")) {
      text = text.replaceAll("(?m)^\tat (java\\.base/|jdk\\.|taba\\.grader\\.).*\n?", "");
    }
    return IdentityHashScrubber.text(text) + (cut ? "…" : "");
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    int room = KEPT_BYTES - kept.size();
    kept.write(bytes, from, Math.min(count, room));
    cut |= count > room;
  }
}
