package taba.grader.intake.archive;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** The files that operating systems and tools create on their own, which intake skips. */
final class IgnoredFiles {
  private static final Set<String> NAMES =
      Set.of(
          ("__macosx .ds_store .localized .directory thumbs.db desktop.ini icon\r node_modules"
                  + " .git .gitattributes .gitignore .gitkeep .svn .hg .idea .vscode .history"
                  + " .settings .metadata .gradle .mvn .ipynb_checkpoints")
              .split(" "));

  private IgnoredFiles() {}

  static boolean is(String name) {
    return name.startsWith("._")
        || name.startsWith(".#")
        || name.startsWith(".~lock.")
        || name.startsWith("~$")
        || name.endsWith(":Zone.Identifier")
        || NAMES.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Whether the file, or any folder on its path, is ignored. */
  static boolean isIn(String path) {
    return Arrays.stream(path.split("/")).anyMatch(IgnoredFiles::is);
  }
}
