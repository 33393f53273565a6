package taba.grader.intake.select;

import java.util.List;
import taba.grader.outline.SourceOutline;

/** A source file with its location in the submission. */
record FoundSource(FileLocation location, String text, SourceOutline outline) {
  /** Common libraries that projects depend on but the grader does not compile against. */
  private static final List<String> LIBRARIES =
      List.of(
          "org.jetbrains",
          "org.jspecify",
          "org.checkerframework",
          "org.eclipse",
          "javax.annotation",
          "jakarta",
          "lombok",
          "com.google",
          "org.apache",
          "io.vavr");

  boolean isNamedForItsType() {
    return outline.types().stream().anyMatch(type -> location.isNamed(type.name()));
  }

  /** Whether the class belongs to one of {@link #LIBRARIES}. */
  static boolean isOfLibrary(String internalName) {
    String name = internalName.replace('/', '.');
    return LIBRARIES.stream().anyMatch(library -> name.startsWith(library + "."));
  }

  boolean needsLibrary() {
    return outline.isTest() || outline.importsFrom(LIBRARIES);
  }
}
