package taba.grader.intake.lms;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.FileNode;
import taba.grader.model.ZoneNames;
import taba.grader.support.TextDecoder;

/**
 * The text file that Blackboard writes for each attempt. Its labels are in the instructor's
 * language, so only its shape is relied on.
 *
 * @param zone the time zone that it names for the time of handing in, or empty
 * @param originals each file's name as handed in, by its name in the download
 */
record BlackboardReceipt(String name, String username, String zone, Map<String, String> originals) {
  private static final int MAX_BYTES = 256 << 10;
  private static final Pattern STUDENT =
      Pattern.compile("[^:：]+[:：]\\h*(.*?)\\h*\\(([^()]+)\\)\\h*");
  private static final Pattern DATED = Pattern.compile("^(?=.*\\d{4}).*\\h(\\S+)\\h*$");
  private static final Pattern FILE = Pattern.compile("\\h+[^:：]+[:：]\\h*(.+)");

  /** Empty if it cannot be read, which loses nothing but the student's full name and the zone. */
  static Optional<BlackboardReceipt> read(FileNode node) {
    List<String> lines;
    try (InputStream in = node.open()) {
      lines = EntryNames.composed(TextDecoder.text(in.readNBytes(MAX_BYTES))).lines().toList();
    } catch (IOException e) {
      return Optional.empty();
    }
    Matcher student = STUDENT.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!student.matches()) {
      return Optional.empty();
    }
    Map<String, String> originals = new LinkedHashMap<>();
    for (int at = 2; at < lines.size(); at++) {
      if (lines.get(at).startsWith("\t") || lines.get(at).startsWith(" ")) {
        Matcher original = FILE.matcher(lines.get(at - 1));
        Matcher stored = FILE.matcher(lines.get(at));
        if (original.matches() && stored.matches()) {
          originals.put(stored.group(1).strip(), original.group(1).strip());
        }
      }
    }
    // The date follows the student and the title, and ends in its zone.
    String zone =
        lines.stream()
            .skip(2)
            .limit(2)
            .flatMap(line -> DATED.matcher(line).results())
            .flatMap(dated -> ZoneNames.standard(dated.group(1)).stream())
            .findFirst()
            .orElse("");
    return Optional.of(new BlackboardReceipt(student.group(1), student.group(2), zone, originals));
  }
}
