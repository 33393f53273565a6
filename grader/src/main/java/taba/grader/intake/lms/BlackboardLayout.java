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
import taba.grader.model.Student;

/** Blackboard: {@code Title_username_attempt_time_file}, and a receipt for each attempt. */
final class BlackboardLayout {
  /** The word for "attempt" may be translated. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<stem>(?<head>.*?_.+?)_\\p{L}+_(?<time>\\d{4}(?:-\\d\\d){5}))(?:_(?<file>.+)|\\.txt)");

  /** One attempt's files. Its head is the title and the username, either of which may hold a _. */
  private static final class Handin {
    private final String stem;
    private final String head;
    private final String time;
    private final List<SubmittedPath> parts = new ArrayList<>();
    private @Nullable BlackboardReceipt receipt;

    Handin(Matcher name) {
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
    LayoutMatch reading = LayoutMatch.empty();
    Map<String, Handin> handins = new LinkedHashMap<>();
    for (FileNode node : nodes) {
      Matcher name = NAME.matcher(node.name());
      if (!name.matches()) {
        reading.rest().add(node);
        continue;
      }
      Handin handin = handins.computeIfAbsent(name.group("stem"), unused -> new Handin(name));
      if (name.group("file") == null) {
        handin.receipt = BlackboardReceipt.read(node).orElse(null);
      } else {
        handin.parts.add(new SubmittedPath(name.group("file"), node));
      }
    }
    String title = title(List.copyOf(handins.values()));
    handins.values().forEach(handin -> reading.claims().add(claim(handin, title)));
    return reading;
  }

  /** With its closing underscore: from a receipt, or else what all the names start with. */
  private static String title(List<Handin> handins) {
    Optional<String> stated =
        handins.stream().flatMap(handin -> handin.title().stream()).findFirst();
    if (stated.isPresent() || handins.isEmpty()) {
      return stated.orElse("");
    }
    String shared = handins.get(0).head;
    for (Handin handin : handins) {
      while (!handin.head.startsWith(shared)) {
        shared = shared.substring(0, shared.length() - 1);
      }
    }
    return shared.substring(0, shared.lastIndexOf('_', shared.length() - 2) + 1);
  }

  private static SubmissionFiles claim(Handin handin, String title) {
    BlackboardReceipt receipt = handin.receipt;
    String head = handin.head;
    String username =
        receipt != null
            ? receipt.username()
            : head.substring(head.startsWith(title) ? title.length() : head.lastIndexOf('_') + 1);
    Map<String, String> originals = receipt == null ? Map.of() : receipt.originals();
    List<SubmittedPath> parts =
        handin.parts.stream()
            .map(part -> restored(part, originals.get(part.node().name())))
            .toList();
    long listed = originals.keySet().stream().filter(name -> name.startsWith(handin.stem)).count();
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
    SubmissionFiles.Attempt attempt = new SubmissionFiles.Attempt(handin.time, handin.time);
    return new SubmissionFiles(head, username, student, attempt, parts, notes);
  }

  /** Blackboard mangles unusual characters in a file's name. */
  private static SubmittedPath restored(SubmittedPath part, @Nullable String original) {
    String path = original == null ? "" : EntryNames.tidy(original);
    return path.isEmpty() || path.endsWith("/") ? part : new SubmittedPath(path, part.node());
  }
}
