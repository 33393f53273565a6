package taba.grader.intake.lms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.Student;

/** Canvas's download layout: one flat folder of {@code name_LATE_userId_attachmentId_file}. */
final class CanvasLayout {
  private static final String NUMBER = "[1-9]\\d*";
  private static final String LATE = "(?<late>LATE_|late_)?";

  /** A text entry or a link has no attachment id. */
  private static final String FILE =
      "_(?:(?<attachment>" + NUMBER + ")_(?<file>.+)|(?<entry>(?:text|link)\\.html))";

  private static final Pattern ANONYMOUS =
      Pattern.compile("(?s)" + LATE + "(?<name>(?<id>anon_[A-Za-z0-9]+))" + FILE);

  /** In team_3_4821_90017_Lab.jar, the 3 is too short to be the user's id. */
  private static final String TEAM_NUMBER =
      "(?:_\\d{1,2}(?=_\\d{3,}_\\d{4,}_.|_\\d{3,}_(?:text|link)\\.html))?";

  private static final Pattern NAMED =
      Pattern.compile(
          "(?s)(?<name>[\\p{L}\\p{M}\\p{N}_\\-&&[^A-Z]]*?"
              + TEAM_NUMBER
              + ")_"
              + LATE
              + "(?<id>"
              + NUMBER
              + ")"
              + FILE);

  private CanvasLayout() {}

  /** A name such as lab_1_2_notes.jar matches by chance, so most of the folder must match. */
  static LayoutMatch read(List<FileNode> nodes) {
    LayoutMatch layout = LayoutMatch.of(nodes, CanvasLayout::parse);
    long unmatchedCount =
        layout.unmatched().stream().filter(node -> !PlainFolderLayout.isCourseFile(node)).count();
    if (layout.uploads().size() < unmatchedCount || !isConsistent(nodes)) {
      return LayoutMatch.of(nodes, node -> Optional.empty());
    }
    List<StudentUpload> uploads =
        layout.uploads().stream()
            .collect(Collectors.groupingBy(StudentUpload::owner, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(files -> CanvasAttempts.dated(files).stream())
            .toList();
    return new LayoutMatch(uploads, layout.unmatched(), layout.notes());
  }

  static Optional<StudentUpload> parse(FileNode node) {
    return match(node).map(match -> parse(node, match));
  }

  private static StudentUpload parse(FileNode node, Matcher match) {
    String id = match.group("id");
    String name = match.group("name");
    boolean known = !name.isEmpty() && !name.equals(id);
    Student student =
        new Student(Student.Lms.CANVAS, id, known ? name : null, match.group("late") != null);
    String file = match.group(match.group("file") == null ? "entry" : "file");
    String attachment = Objects.requireNonNullElse(match.group("attachment"), "");
    StudentUpload.Attempt attempt = StudentUpload.Attempt.numbered(attachment, file);
    return new StudentUpload(
        id, known ? name : id, student, attempt, new SubmittedPath(file, node));
  }

  private static Optional<Matcher> match(FileNode node) {
    Matcher anonymous = ANONYMOUS.matcher(node.name());
    if (anonymous.matches()) {
      return Optional.of(anonymous);
    }
    return Optional.of(NAMED.matcher(node.name())).filter(Matcher::matches);
  }

  /** In a real download a user has one name, and an attachment one user. */
  private static boolean isConsistent(List<FileNode> nodes) {
    Map<String, String> names = new HashMap<>();
    Map<String, String> owners = new HashMap<>();
    for (FileNode node : nodes) {
      Matcher match = match(node).orElse(null);
      if (match != null) {
        String id = match.group("id");
        String name = match.group("name");
        String attachment = match.group("attachment");
        if (!names.computeIfAbsent(id, unused -> name).equals(name)
            || (attachment != null
                && !owners.computeIfAbsent(attachment, unused -> id).equals(id))) {
          return false;
        }
      }
    }
    // Files that all start with hw_1_ are a batch, not the uploads of one user with id 1.
    return names.size() != 1 || owners.size() < 2 || names.keySet().iterator().next().length() > 2;
  }
}
