package taba.grader.intake.lms;

import java.io.IOException;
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

/** Works out which system a download came from, and where in it the submissions are. */
public final class LayoutDetector {
  private static final int MOST_WRAPPERS = 4;
  private static final Set<String> PROJECT_FILES =
      Set.of("pom.xml", "build.gradle", "build.gradle.kts", ".classpath");

  private LayoutDetector() {}

  public static LayoutMatch read(FileNode root) throws IOException {
    List<FileNode> top = root.children();
    List<FileNode> nodes = top;
    for (int depth = 0; depth <= MOST_WRAPPERS; depth++) {
      Optional<LayoutMatch> lms = fromLms(nodes);
      if (lms.isPresent()) {
        return PlainFolderLayout.complete(lms.get());
      }
      Optional<FileNode> wrapper = soleFolder(nodes);
      if (wrapper.isEmpty()) {
        break;
      }
      nodes = wrapper.get().children();
    }
    if (isOneSubmission(root, top)) {
      throw new UnreadableFileException(
          "is one submission, not a class's. Grade it with `taba check`");
    }
    LayoutMatch plain = LayoutMatch.empty();
    // Zipping a folder puts the folder itself in the zip.
    plain.rest().addAll(root instanceof ZipNode ? unwrap(top, plain.notes()) : top);
    soleFolder(plain.rest())
        .map(FileNode::name)
        .map(
            name ->
                "All of %s was graded as one submission. If it holds a class's work, name that folder."
                    .formatted(name))
        .ifPresent(plain.notes()::add);
    return PlainFolderLayout.complete(plain);
  }

  /** For a file or folder on its own, which may still bear the name that an LMS gave it. */
  public static SubmissionFiles claim(FileNode node) {
    return MoodleLayout.claim(node)
        .or(() -> BrightspaceLayout.claim(node))
        .or(() -> BlackboardLayout.read(List.of(node)).claims().stream().findFirst())
        .or(() -> CanvasLayout.claim(node))
        .filter(claim -> !claim.parts().isEmpty())
        .orElseGet(() -> PlainFolderLayout.claim(node));
  }

  private static Optional<LayoutMatch> fromLms(List<FileNode> nodes) throws IOException {
    Optional<LayoutMatch> gradescope = GradescopeLayout.read(nodes);
    if (gradescope.isPresent()) {
      return gradescope;
    }
    return Stream.of(
            LayoutMatch.of(nodes, MoodleLayout::claim),
            LayoutMatch.of(nodes, BrightspaceLayout::claim),
            BlackboardLayout.read(nodes),
            CanvasLayout.read(nodes))
        .filter(LayoutMatch::isFromLms)
        .min(Comparator.comparingInt(reading -> reading.rest().size()));
  }

  private static List<FileNode> unwrap(List<FileNode> top, List<String> notes) throws IOException {
    List<FileNode> nodes = top;
    for (int depth = 0; depth < MOST_WRAPPERS; depth++) {
      Optional<FileNode> wrapper = soleFolder(nodes);
      if (wrapper.isEmpty()) {
        break;
      }
      List<FileNode> inside = wrapper.get().children();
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
        nodes.stream().filter(node -> !PlainFolderLayout.isPaperwork(node)).toList();
    return work.size() == 1 && work.get(0).isFolder() ? Optional.of(work.get(0)) : Optional.empty();
  }

  /** Loose sources are a class's in the zip's outermost folder, and one student's further in. */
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
