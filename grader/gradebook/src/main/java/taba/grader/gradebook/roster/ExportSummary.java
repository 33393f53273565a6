package taba.grader.gradebook.roster;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The notes and lists of students that an instructor sees after an export. */
public final class ExportSummary {
  /** The lists of students, those that need action first. */
  public enum SummaryTopic {
    FAULT("Not exported, because the grader failed on them; run grade again"),
    AMBIGUOUS("Not exported, because it is not certain who they are; enter these by hand"),
    NOT_ON_ROSTER("Not exported, because they are not on the roster"),
    NO_ID("Not exported, because the download gives no usable id"),
    PROTECTED("Not exported, because the gradebook's cell is protected"),
    NOT_SUBMITTED("Exported, although the work is a draft or otherwise not submitted; check these"),
    REOPENED("Reopened, so the earlier attempt is not in the download; left as they were"),
    TO_CHECK("Exported, but to be checked"),
    ABOVE_MAXIMUM("Above the gradebook's maximum, which it may cap or skip"),
    REPLACED("Replacing what the gradebook held"),
    NO_SUBMISSION("On the roster without a submission; left as they were"),
    LATE("Late; no points were taken off"),
    ADJUSTED("Changed by the course's policy or your adjustments"),
    BY_NAME("Matched by name, not by id; check these"),
    BY_LOGIN("Matched by login or student number, not by the download's id"),
    BY_TEAM("Matched by the worksheet's Group column"),
    BY_TIE("Matched by the submission column of the adjustments");

    private final String heading;

    SummaryTopic(String heading) {
      this.heading = heading;
    }
  }

  private final List<String> notes = new ArrayList<>();
  private final Map<SummaryTopic, List<String>> lists = new EnumMap<>(SummaryTopic.class);

  public void note(String sentence) {
    notes.add(oneLine(sentence));
  }

  public void add(SummaryTopic topic, String entry) {
    lists.computeIfAbsent(topic, unused -> new ArrayList<>()).add(oneLine(entry));
  }

  public boolean has(SummaryTopic topic) {
    return lists.containsKey(topic);
  }

  public List<String> lines(String first) {
    List<String> lines = new ArrayList<>(List.of(first));
    lines.addAll(notes);
    lists.forEach(
        (topic, entries) -> {
          lines.add("");
          lines.add(topic.heading + " (" + entries.size() + "):");
          entries.forEach(entry -> lines.add("  " + entry));
        });
    return lines;
  }

  /** Replaces control characters, so that a student's name cannot add lines to the output. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
