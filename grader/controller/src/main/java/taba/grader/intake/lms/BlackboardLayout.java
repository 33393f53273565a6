package taba.grader.intake.lms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;

/**
 * Blackboard's download layout: {@code Title_username_attempt_time_file}, with a receipt for each
 * attempt.
 */
final class BlackboardLayout {
  /** The word for "attempt" may be translated. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<stem>(?<head>.*?_.+?)_\\p{L}+_(?<time>\\d{4}(?:-\\d\\d){5}))(?:_(?<file>.+)|\\.txt)");

  /** One attempt's files. Its head is the title and the username, either of which may hold a _. */
  private static final class AttemptFiles {
    private final String stem;
    private final String head;
    private final String time;
    private final List<SubmittedPath> parts = new ArrayList<>();
    private @Nullable BlackboardReceipt receipt;

    AttemptFiles(Matcher name) {
      stem = name.group("stem");
      head = name.group("head");
      time = name.group("time");
    }

    Optional<String> title() {
      return Optional.ofNullable(receipt)
          .map(known -> "_" + known.username())
          .filter(head::endsWith)
          .map(ending -> head.substring(0, head.length() - ending.length() + 1));
    }
  }

  private BlackboardLayout() {}

  static LayoutMatch read(List<FileNode> nodes) {
    LayoutMatch layout = LayoutMatch.empty();
    Map<String, AttemptFiles> attempts = new LinkedHashMap<>();
    for (FileNode node : nodes) {
      Matcher name = NAME.matcher(node.name());
      if (!name.matches()) {
        layout.unmatched().add(node);
        continue;
      }
      AttemptFiles files =
          attempts.computeIfAbsent(name.group("stem"), unused -> new AttemptFiles(name));
      if (name.group("file") == null) {
        files.receipt = BlackboardReceipt.read(node).orElse(null);
      } else {
        files.parts.add(new SubmittedPath(name.group("file"), node));
      }
    }
    String title = title(List.copyOf(attempts.values()));
    attempts.values().forEach(files -> layout.uploads().add(parse(files, title)));
    return layout;
  }

  /**
   * The assignment's title and its closing underscore: from a receipt, or else the common prefix.
   */
  private static String title(List<AttemptFiles> attempts) {
    Optional<String> stated =
        attempts.stream().flatMap(files -> files.title().stream()).findFirst();
    if (stated.isPresent() || attempts.isEmpty()) {
      return stated.orElse("");
    }
    String shared = attempts.get(0).head;
    for (AttemptFiles files : attempts) {
      while (!files.head.startsWith(shared)) {
        shared = shared.substring(0, shared.length() - 1);
      }
    }
    int longest = attempts.stream().mapToInt(files -> files.head.length()).min().orElseThrow() - 2;
    return shared.substring(0, shared.lastIndexOf('_', longest) + 1);
  }

  private static StudentUpload parse(AttemptFiles files, String title) {
    BlackboardReceipt receipt = files.receipt;
    String head = files.head;
    String username =
        receipt != null
            ? receipt.username()
            : head.substring(head.startsWith(title) ? title.length() : head.lastIndexOf('_') + 1);
    Map<String, String> originals = receipt == null ? Map.of() : receipt.originals();
    List<SubmittedPath> parts =
        files.parts.stream()
            .map(part -> restored(part, originals.get(part.node().name())))
            .toList();
    long listed = originals.keySet().stream().filter(name -> name.startsWith(files.stem)).count();
    List<String> notes = new ArrayList<>();
    if (listed > parts.size()) {
      notes.add("The download lacks a file that Blackboard's receipt lists.");
    }
    if (receipt == null && head.indexOf('_') != head.lastIndexOf('_')) {
      notes.add("With no receipt, the username in " + head + " was taken to be " + username + ".");
    }
    Student student =
        new Student(
            Student.Lms.BLACKBOARD, username, receipt == null ? null : receipt.name(), false);
    String zone = receipt == null ? "" : " " + receipt.zone();
    StudentUpload.Attempt attempt =
        new StudentUpload.Attempt(files.time, files.time)
            .at(StatedTime.parse(files.time + zone).map(StatedTime::inexact));
    return new StudentUpload(head, username, student, attempt, parts, notes);
  }

  /** Restores a file's original name, since Blackboard mangles unusual characters. */
  private static SubmittedPath restored(SubmittedPath part, @Nullable String original) {
    String path = original == null ? "" : EntryNames.tidy(original);
    return path.isEmpty() || path.endsWith("/") ? part : new SubmittedPath(path, part.node());
  }
}
