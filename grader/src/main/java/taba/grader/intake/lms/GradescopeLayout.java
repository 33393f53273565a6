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

/** Gradescope: a {@code submission_<id>} folder for each submission, and a file of whose it is. */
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
    LayoutMatch reading = LayoutMatch.empty();
    Map<String, FileNode> folders = new LinkedHashMap<>();
    for (FileNode node : nodes) {
      if (!submitters.getOrDefault(node.name(), List.of()).isEmpty()) {
        folders.put(node.name(), node);
      } else if (!node.equals(metadata.get())) {
        reading.rest().add(node);
      }
    }
    submitters.forEach(
        (folder, group) -> {
          List<SubmittedPath> parts =
              Optional.ofNullable(folders.get(folder)).map(SubmittedPath::whole).stream().toList();
          group.forEach(member -> reading.claims().add(claim(folder, member, group, parts)));
        });
    return Optional.of(reading);
  }

  /** Each member of a group gets a report, since each needs a grade. */
  private static SubmissionFiles claim(
      String folder,
      GradescopeMetadata.Submitter member,
      List<GradescopeMetadata.Submitter> group,
      List<SubmittedPath> parts) {
    String label = member.label().orElse(folder);
    SubmissionFiles claim =
        new SubmissionFiles(
            member.label().isPresent() ? member.toString() : folder,
            label,
            new Student(Student.Lms.GRADESCOPE, member.sid(), member.name(), false),
            SubmissionFiles.Attempt.numbered(folder, folder),
            parts,
            parts.isEmpty() ? List.of("The export lists " + folder + " but lacks it.") : List.of());
    String members =
        group.stream().map(each -> each.label().orElse("?")).collect(Collectors.joining(", "));
    return group.size() > 1 ? claim.noting("Handed in by a group: " + members + ".") : claim;
  }
}
