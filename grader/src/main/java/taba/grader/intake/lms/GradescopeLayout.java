package taba.grader.intake.lms;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.model.Student;

/**
 * Gradescope's export layout: {@code submission_<id>} folders, and a file that names their authors.
 */
final class GradescopeLayout {
  private static final String METADATA = "submission_metadata.yml";

  private GradescopeLayout() {}

  static Optional<LayoutMatch> read(List<FileNode> nodes) throws IOException {
    Optional<FileNode> metadata =
        nodes.stream().filter(node -> node.name().equals(METADATA)).findAny();
    if (metadata.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<GradescopeMetadata.Submitter>> submitters =
        GradescopeMetadata.read(metadata.get());
    LayoutMatch layout = LayoutMatch.empty();
    Map<String, FileNode> folders = new LinkedHashMap<>();
    for (FileNode node : nodes) {
      if (!submitters.getOrDefault(node.name(), List.of()).isEmpty()) {
        folders.put(node.name(), node);
      } else if (!node.equals(metadata.get())) {
        layout.unmatched().add(node);
      }
    }
    submitters.forEach(
        (folder, group) -> {
          List<SubmittedPath> parts =
              Optional.ofNullable(folders.get(folder)).map(SubmittedPath::whole).stream().toList();
          group.forEach(member -> layout.uploads().add(parse(folder, member, group, parts)));
        });
    return Optional.of(layout);
  }

  /** Each member of a group gets a report, since each needs a grade. */
  private static StudentUpload parse(
      String folder,
      GradescopeMetadata.Submitter member,
      List<GradescopeMetadata.Submitter> group,
      List<SubmittedPath> parts) {
    String label = member.label().orElse(folder);
    StudentUpload upload =
        new StudentUpload(
            member.label().isPresent() ? member.toString() : folder,
            label,
            new Student(Student.Lms.GRADESCOPE, member.sid(), member.name(), false),
            StudentUpload.Attempt.numbered(folder, folder),
            parts,
            parts.isEmpty()
                ? List.of("The export lists " + folder + ", but that folder is missing.")
                : List.of());
    String members =
        group.stream().map(each -> each.label().orElse("?")).collect(Collectors.joining(", "));
    return group.size() > 1 ? upload.withNote("Handed in by a group: " + members + ".") : upload;
  }
}
