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
    Map<String, GradescopeMetadata.ExportEntry> submitters =
        GradescopeMetadata.read(metadata.get());
    LayoutMatch layout = LayoutMatch.empty();
    Map<String, FileNode> folders = new LinkedHashMap<>();
    for (FileNode node : nodes) {
      GradescopeMetadata.ExportEntry listed = submitters.get(node.name());
      if (listed != null && !listed.group().isEmpty()) {
        folders.put(node.name(), node);
      } else if (!node.equals(metadata.get())) {
        layout.unmatched().add(node);
      }
    }
    submitters.forEach(
        (folder, entry) -> {
          List<SubmittedPath> parts =
              Optional.ofNullable(folders.get(folder)).map(SubmittedPath::whole).stream().toList();
          entry
              .group()
              .forEach(member -> layout.uploads().add(parse(folder, member, entry, parts)));
        });
    return Optional.of(layout);
  }

  /** Each member of a group gets a report, since each needs a grade. */
  private static StudentUpload parse(
      String folder,
      GradescopeMetadata.Submitter member,
      GradescopeMetadata.ExportEntry entry,
      List<SubmittedPath> parts) {
    List<GradescopeMetadata.Submitter> group = entry.group();
    String label = member.label().orElse(folder);
    StudentUpload upload =
        new StudentUpload(
            member.label().isPresent() ? member.toString() : folder,
            label,
            new Student(Student.Lms.GRADESCOPE, member.sid(), member.name(), false, member.email()),
            StudentUpload.Attempt.numbered(folder, folder).at(entry.createdAt()),
            parts,
            parts.isEmpty()
                ? List.of("The export lists " + folder + ", but that folder is missing.")
                : entry.notes());
    String members =
        group.stream().map(each -> each.label().orElse("?")).collect(Collectors.joining(", "));
    return group.size() > 1 ? upload.withNote("Handed in by a group: " + members + ".") : upload;
  }
}
