package taba.grader.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import taba.grader.model.SourceLocation;
import taba.grader.outline.SourceOutline;

/**
 * A source file with types that still need compiling.
 *
 * @param encoding the name of the charset in which it was read
 * @param ignoredImports the imports that failed, and were blanked out
 */
record PendingSource(
    String path, String encoding, String text, SourceOutline outline, List<String> ignoredImports) {
  /**
   * Blanks out the types that are already supplied as class files, keeping the line numbers. Empty
   * if nothing is left.
   */
  static Optional<PendingSource> remaining(
      String path, String encoding, String text, Predicate<String> supplied) {
    PendingSource whole =
        new PendingSource(path, encoding, text, SourceOutline.of(text), List.of());
    SourceOutline outline = whole.outline();
    long known = outline.classNames().stream().filter(supplied).count();
    if (whole.fileName().equals("module-info.java")
        || whole.fileName().equals("package-info.java")
        || (known > 0 && known == outline.types().size())) {
      return Optional.empty();
    } else if (known == 0) {
      return Optional.of(whole);
    }
    char[] rest = text.toCharArray();
    for (SourceOutline.TopLevelType type : outline.types()) {
      if (supplied.test(outline.folder() + type.name())) {
        blank(rest, type.start(), type.end());
      }
    }
    String blanked = new String(rest);
    return Optional.of(
        new PendingSource(path, encoding, blanked, SourceOutline.of(blanked), List.of()));
  }

  /** Blanks out the imports that these errors lie in and that may be unused. Empty if none is. */
  Optional<PendingSource> withoutFailedImports(List<CompileError> errors) {
    char[] rest = text.toCharArray();
    List<String> ignored = new ArrayList<>(ignoredImports);
    for (SourceOutline.ImportDeclaration each : outline.importDeclarations()) {
      if (each.mayBeUnused()
          && errors.stream()
              .anyMatch(
                  error ->
                      error.isAboutSomethingMissing()
                          && error.offset() >= each.start()
                          && error.offset() < each.end())) {
        blank(rest, each.start(), each.end());
        ignored.add(each.written());
      }
    }
    if (ignored.size() == ignoredImports.size()) {
      return Optional.empty();
    }
    String blanked = new String(rest);
    return Optional.of(
        new PendingSource(path, encoding, blanked, SourceOutline.of(blanked), ignored));
  }

  private static void blank(char[] text, int start, int end) {
    for (int at = start; at < end; at++) {
      text[at] = text[at] == '\n' ? '\n' : ' ';
    }
  }

  String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The file's name without its extension. */
  String stem() {
    return fileName().replaceFirst("(?i)\\.java$", "");
  }

  SourceLocation location(int line) {
    return new SourceLocation(outline.folder() + fileName(), line);
  }

  /** Whether its file has the name that javac would ask for. */
  boolean isNamedForItsType() {
    return outline.types().stream().anyMatch(type -> type.name().equals(stem()));
  }
}
