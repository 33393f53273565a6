package taba.grader.intake.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import taba.grader.intake.archive.FileNode;
import taba.grader.model.Student;

/**
 * The result of matching a download's top folder against one layout.
 *
 * @param unmatched the files and folders that do not fit the layout
 */
public record LayoutMatch(
    List<StudentUpload> uploads, List<FileNode> unmatched, List<String> notes) {
  static LayoutMatch empty() {
    return new LayoutMatch(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** For layouts in which each name can be parsed on its own. */
  static LayoutMatch of(List<FileNode> nodes, Function<FileNode, Optional<StudentUpload>> parser) {
    LayoutMatch layout = empty();
    for (FileNode node : nodes) {
      parser.apply(node).ifPresentOrElse(layout.uploads::add, () -> layout.unmatched.add(node));
    }
    return layout;
  }

  public boolean isFromLms() {
    return uploads.stream().anyMatch(upload -> upload.student().lms() != Student.Lms.NONE);
  }
}
