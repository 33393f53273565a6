package taba.grader.engine.trials;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import taba.grader.engine.probe.Probe;

/** Stands in for System.out and System.err, keeping the start of what is printed. */
public final class OutputCapture extends OutputStream {
  private static final int MAX_BYTES = 2_000;
  private static final int MAX_LINES_SHOWN = 5;

  /** A line of a stack trace that is about the grader and not about the student's program. */
  private static final Pattern OWN_FRAME =
      Pattern.compile("\tat (java\\.base/|jdk\\.|taba\\.grader\\.)");

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

  /** For each line, how many events had been recorded when it was begun. */
  private final List<Integer> lineTimes = new ArrayList<>();

  private boolean atLineStart = true;
  private boolean cut;

  private OutputCapture() {}

  /** New streams, since the last solution may have closed the ones before. */
  public static OutputCapture capture() {
    OutputCapture output = new OutputCapture();
    PrintStream stream = new PrintStream(output, false, StandardCharsets.UTF_8);
    System.setOut(stream);
    System.setErr(stream);
    return output;
  }

  /** Forgets what has been printed so far, also by a solution that holds on to the stream. */
  public void clear() {
    kept.reset();
    lineTimes.clear();
    atLineStart = true;
    cut = false;
  }

  /** The first few lines that were printed, and an ellipsis if there was more. */
  public String firstLines() {
    List<String> lines = linesByEvent().values().stream().flatMap(List::stream).toList();
    boolean more = lines.size() > MAX_LINES_SHOWN;
    String text = String.join("\n", more ? lines.subList(0, MAX_LINES_SHOWN) : lines);
    return text
        + (more || (atLineStart && !lines.isEmpty()) ? "\n" : "")
        + (more || cut ? "…" : "");
  }

  /** The lines that were printed, by the number of events that had been recorded before them. */
  public NavigableMap<Integer, List<String>> linesByEvent() {
    NavigableMap<Integer, List<String>> byEvent = new TreeMap<>();
    if (lineTimes.isEmpty()) {
      return byEvent;
    }
    String[] lines = kept.toString(StandardCharsets.UTF_8).split("\r?\n", -1);
    for (int i = 0; i < Math.min(lines.length, lineTimes.size()); i++) {
      if (!OWN_FRAME.matcher(lines[i]).lookingAt()) {
        byEvent
            .computeIfAbsent(lineTimes.get(i), time -> new ArrayList<>())
            .add(IdentityHashScrubber.text(lines[i]));
      }
    }
    return byEvent;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    int taken = Math.min(count, MAX_BYTES - kept.size());
    kept.write(bytes, from, taken);
    cut |= count > taken;
    for (int i = from; i < from + taken; i++) {
      if (atLineStart) {
        lineTimes.add(Probe.eventsRecorded());
      }
      atLineStart = bytes[i] == '\n';
    }
  }
}
