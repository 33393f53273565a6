package taba.grader.intake.lms;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import taba.grader.intake.archive.DiskNode;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.FileNode;

/** Recognises a results folder that lies among the submissions. */
public final class EarlierResults {
  private static final Set<String> OWN_FOLDERS = Set.of("reports", ".taba");
  private static final Set<String> CODE = Set.of("java", "class", "jar");
  private static final int MAX_DEPTH = 12;

  private EarlierResults() {}

  /**
   * Whether taba wrote its results into this folder, and nobody's work is in it. Exports may lie
   * beside a batch's results, while a student may hand in those of a check with the code.
   */
  public static boolean isIn(FileNode node) {
    if (!node.isFolder()
        || (node instanceof DiskNode disk && !Files.isDirectory(disk.path().resolve("reports")))) {
      return false;
    }
    try {
      List<FileNode> children = node.children();
      Set<String> names = children.stream().map(FileNode::name).collect(Collectors.toSet());
      List<FileNode> others =
          children.stream().filter(child -> !OWN_FOLDERS.contains(child.name())).toList();
      return names.containsAll(List.of("reports", "scores.json", "index.html"))
          ? !holdCode(others, 0)
          : names.containsAll(OWN_FOLDERS)
              && others.stream().allMatch(PlainFolderLayout::isCourseFile);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean holdCode(List<FileNode> nodes, int depth) throws IOException {
    for (FileNode node : nodes) {
      if (node.isFolder()
          ? depth > MAX_DEPTH || holdCode(node.children(), depth + 1)
          : CODE.contains(EntryNames.extension(node.name()))) {
        return true;
      }
    }
    return false;
  }
}
