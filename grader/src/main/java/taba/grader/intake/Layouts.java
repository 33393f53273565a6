package taba.grader.intake;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out which system a download came from, and where in it the submissions are. */
final class Layouts {
  private static final int MOST_WRAPPERS = 4;
  private static final Set<String> PROJECT_FILES =
      Set.of("pom.xml", "build.gradle", "build.gradle.kts", ".classpath");

  private Layouts() {}

  static Reading read(Node root) throws IOException {
    List<Node> top = root.children();
    List<Node> nodes = top;
    for (int depth = 0; depth <= MOST_WRAPPERS; depth++) {
      Optional<Reading> lms = fromLms(nodes);
      if (lms.isPresent()) {
        return PlainFolder.complete(lms.get());
      }
      Optional<Node> wrapper = soleFolder(nodes);
      if (wrapper.isEmpty()) {
        break;
      }
      nodes = wrapper.get().children();
    }
    if (isOneSubmission(root, top)) {
      throw new Unreadable("is one submission, not a class's. Grade it with `taba check`");
    }
    Reading plain = Reading.empty();
    // Zipping a folder puts the folder itself in the zip.
    plain.rest().addAll(root instanceof ZipNode ? unwrap(top, plain.notes()) : top);
    soleFolder(plain.rest())
        .map(Node::name)
        .map(
            name ->
                "All of %s was graded as one submission. If it holds a class's work, name that folder."
                    .formatted(name))
        .ifPresent(plain.notes()::add);
    return PlainFolder.complete(plain);
  }

  /** For a file or folder on its own, which may still bear the name that an LMS gave it. */
  static Claim claim(Node node) {
    return MoodleLayout.claim(node)
        .or(() -> BrightspaceLayout.claim(node))
        .or(() -> BlackboardLayout.read(List.of(node)).claims().stream().findFirst())
        .or(() -> CanvasLayout.claim(node))
        .filter(claim -> !claim.parts().isEmpty())
        .orElseGet(() -> PlainFolder.claim(node));
  }

  private static Optional<Reading> fromLms(List<Node> nodes) throws IOException {
    Optional<Reading> gradescope = GradescopeLayout.read(nodes);
    if (gradescope.isPresent()) {
      return gradescope;
    }
    return Stream.of(
            Reading.of(nodes, MoodleLayout::claim),
            Reading.of(nodes, BrightspaceLayout::claim),
            BlackboardLayout.read(nodes),
            CanvasLayout.read(nodes))
        .filter(Reading::isFromLms)
        .min(Comparator.comparingInt(reading -> reading.rest().size()));
  }

  private static List<Node> unwrap(List<Node> top, List<String> notes) throws IOException {
    List<Node> nodes = top;
    for (int depth = 0; depth < MOST_WRAPPERS; depth++) {
      Optional<Node> wrapper = soleFolder(nodes);
      if (wrapper.isEmpty()) {
        break;
      }
      List<Node> inside = wrapper.get().children();
      if (inside.isEmpty() || isOneStudents(inside, depth)) {
        break;
      }
      nodes.stream()
          .filter(node -> !node.equals(wrapper.get()))
          .forEach(node -> notes.add(PlainFolder.notGraded(node)));
      nodes = inside;
    }
    return nodes;
  }

  private static Optional<Node> soleFolder(List<Node> nodes) {
    List<Node> work = nodes.stream().filter(node -> !PlainFolder.isPaperwork(node)).toList();
    return work.size() == 1 && work.get(0).isFolder() ? Optional.of(work.get(0)) : Optional.empty();
  }

  /** Loose sources are a class's in the zip's outermost folder, and one student's further in. */
  private static boolean isOneStudents(List<Node> nodes, int depth) {
    return nodes.stream()
        .map(Node::name)
        .anyMatch(
            name ->
                name.equals("src")
                    || EntryNames.extension(name).equals("class")
                    || (depth > 0 && EntryNames.extension(name).equals("java")));
  }

  private static boolean isOneSubmission(Node root, List<Node> top) {
    List<String> names = top.stream().map(node -> node.name().toLowerCase(Locale.ROOT)).toList();
    boolean project = names.contains("src") && names.stream().anyMatch(PROJECT_FILES::contains);
    return project
        || (root instanceof ZipNode packed
            && names.contains("meta-inf")
            && packed.zip().paths().stream().anyMatch(path -> path.endsWith(".class"))
            && packed.zip().paths().stream().noneMatch(path -> path.endsWith(".jar")));
  }
}
