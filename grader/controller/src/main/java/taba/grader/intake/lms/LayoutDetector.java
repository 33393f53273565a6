package taba.grader.intake.lms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.UnreadableFileException;
import taba.grader.intake.archive.ZipNode;
import taba.grader.model.Student;

/** Detects which LMS a download came from, and finds the submissions in it. */
public final class LayoutDetector {
  private static final int MAX_WRAPPER_FOLDERS = 4;
  private static final Set<String> PROJECT_FILES =
      Set.of("pom.xml", "build.gradle", "build.gradle.kts", ".classpath");

  private LayoutDetector() {}

  public static LayoutMatch read(FileNode root) throws IOException {
    List<String> notes = new ArrayList<>();
    LayoutMatch layout = read(root, notes);
    layout.notes().addAll(notes.stream().distinct().toList());
    return layout;
  }

  private static List<FileNode> children(FileNode folder, List<String> notes) throws IOException {
    List<FileNode> children = new ArrayList<>();
    for (FileNode child : folder.children()) {
      if (EarlierResults.isIn(child) && parse(child).student().lms() == Student.Lms.NONE) {
        notes.add(child.name() + " holds the results of an earlier run, and was not graded.");
      } else {
        children.add(child);
      }
    }
    return children;
  }

  private static LayoutMatch read(FileNode root, List<String> notes) throws IOException {
    List<FileNode> top = children(root, notes);
    List<FileNode> nodes = top;
    for (int depth = 0; depth <= MAX_WRAPPER_FOLDERS; depth++) {
      Optional<LayoutMatch> lms = fromLms(nodes);
      if (lms.isPresent()) {
        return PlainFolderLayout.complete(lms.get());
      }
      Optional<FileNode> wrapper = soleFolder(nodes);
      if (wrapper.isEmpty()) {
        break;
      }
      nodes = children(wrapper.get(), notes);
    }
    if (isOneSubmission(root, top)) {
      throw new UnreadableFileException(
          "is one submission, not a batch. Grade it with `taba check`");
    }
    LayoutMatch plain = LayoutMatch.empty();
    // Zipping a folder puts the folder itself in the zip.
    plain.unmatched().addAll(root instanceof ZipNode ? unwrap(top, notes) : top);
    soleFolder(plain.unmatched())
        .map(FileNode::name)
        .map(
            name ->
                "All of %s was graded as one submission. If it holds several students' work, give that folder to taba grade."
                    .formatted(name))
        .ifPresent(plain.notes()::add);
    return PlainFolderLayout.complete(plain);
  }

  /** Parses a single file or folder, which may still have the name that an LMS gave it. */
  public static StudentUpload parse(FileNode node) {
    return MoodleLayout.parse(node)
        .or(() -> BrightspaceLayout.parse(node))
        .or(() -> BlackboardLayout.read(List.of(node)).uploads().stream().findFirst())
        .or(() -> CanvasLayout.parse(node))
        .filter(upload -> !upload.parts().isEmpty())
        .orElseGet(() -> PlainFolderLayout.parse(node));
  }

  private static Optional<LayoutMatch> fromLms(List<FileNode> nodes) throws IOException {
    Optional<LayoutMatch> gradescope = GradescopeLayout.read(nodes);
    if (gradescope.isPresent()) {
      return gradescope;
    }
    return Stream.of(
            LayoutMatch.of(nodes, MoodleLayout::parse),
            LayoutMatch.of(nodes, BrightspaceLayout::parse),
            BlackboardLayout.read(nodes),
            CanvasLayout.read(nodes))
        .filter(LayoutMatch::isFromLms)
        .min(Comparator.comparingInt(layout -> layout.unmatched().size()));
  }

  private static List<FileNode> unwrap(List<FileNode> top, List<String> notes) throws IOException {
    List<FileNode> nodes = top;
    for (int depth = 0; depth < MAX_WRAPPER_FOLDERS; depth++) {
      Optional<FileNode> wrapper = soleFolder(nodes);
      if (wrapper.isEmpty()) {
        break;
      }
      List<FileNode> inside = children(wrapper.get(), notes);
      if (inside.isEmpty() || isOneStudents(inside, depth)) {
        break;
      }
      nodes.stream()
          .filter(node -> !node.equals(wrapper.get()))
          .forEach(node -> notes.add(PlainFolderLayout.notGraded(node)));
      nodes = inside;
    }
    return nodes;
  }

  private static Optional<FileNode> soleFolder(List<FileNode> nodes) {
    List<FileNode> work =
        nodes.stream().filter(node -> !PlainFolderLayout.isCourseFile(node)).toList();
    return work.size() == 1 && work.get(0).isFolder() ? Optional.of(work.get(0)) : Optional.empty();
  }

  /**
   * Whether these are one student's files. Loose sources count as a batch only in the zip's
   * outermost folder.
   */
  private static boolean isOneStudents(List<FileNode> nodes, int depth) {
    return nodes.stream()
        .map(FileNode::name)
        .anyMatch(
            name ->
                name.equals("src")
                    || EntryNames.extension(name).equals("class")
                    || (depth > 0 && EntryNames.extension(name).equals("java")));
  }

  private static boolean isOneSubmission(FileNode root, List<FileNode> top) {
    List<String> names = top.stream().map(node -> node.name().toLowerCase(Locale.ROOT)).toList();
    boolean project = names.contains("src") && names.stream().anyMatch(PROJECT_FILES::contains);
    return project
        || (root instanceof ZipNode packed
            && names.contains("meta-inf")
            && packed.zip().paths().stream().anyMatch(path -> path.endsWith(".class"))
            && packed.zip().paths().stream().noneMatch(path -> path.endsWith(".jar")));
  }
}
