package taba.grader.intake.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import taba.grader.intake.archive.FileNode;
import taba.grader.model.Student;

/**
 * One way to understand a download's top folder.
 *
 * @param rest the files and folders that it does not account for
 */
public record LayoutMatch(List<SubmissionFiles> claims, List<FileNode> rest, List<String> notes) {
  static LayoutMatch empty() {
    return new LayoutMatch(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** For a layout in which each name speaks for itself. */
  static LayoutMatch of(
      List<FileNode> nodes, Function<FileNode, Optional<SubmissionFiles>> parser) {
    LayoutMatch reading = empty();
    for (FileNode node : nodes) {
      parser.apply(node).ifPresentOrElse(reading.claims::add, () -> reading.rest.add(node));
    }
    return reading;
  }

  public boolean isFromLms() {
    return claims.stream().anyMatch(claim -> claim.student().lms() != Student.Lms.NONE);
  }
}
