package taba.grader.compile;

import java.util.Optional;
import java.util.function.Predicate;
import taba.grader.model.Place;
import taba.grader.outline.Outline;

/** A source file that has something left to compile. */
record Source(String path, String text, Outline outline) {
  /**
   * The file less the types that are already supplied as class files, with its lines where they
   * were; empty if that leaves nothing.
   */
  static Optional<Source> remaining(String path, String text, Predicate<String> supplied) {
    Source whole = new Source(path, text, Outline.of(text));
    Outline outline = whole.outline();
    long known = outline.classNames().stream().filter(supplied).count();
    if (whole.fileName().equals("module-info.java")
        || whole.fileName().equals("package-info.java")
        || (known > 0 && known == outline.types().size())) {
      return Optional.empty();
    } else if (known == 0) {
      return Optional.of(whole);
    }
    char[] rest = text.toCharArray();
    for (Outline.Type type : outline.types()) {
      if (supplied.test(outline.folder() + type.name())) {
        for (int at = type.start(); at < type.end(); at++) {
          rest[at] = rest[at] == '\n' ? '\n' : ' ';
        }
      }
    }
    String blanked = new String(rest);
    return Optional.of(new Source(path, blanked, Outline.of(blanked)));
  }

  String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The file's name without its extension. */
  String stem() {
    return fileName().replaceFirst("(?i)\\.java$", "");
  }

  Place place(int line) {
    return new Place(outline.folder() + fileName(), line);
  }

  /** Whether its file has the name that javac would ask for. */
  boolean isNamedForItsType() {
    return outline.types().stream().anyMatch(type -> type.name().equals(stem()));
  }
}
