package taba.grader.intake.select;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import taba.grader.outline.MethodBodies;
import taba.grader.outline.SourceCharacters;
import taba.grader.outline.SourceOutline;

/**
 * A source file with its location in the submission.
 *
 * @param repairs a note for each thing that was mended in reading it
 */
record FoundSource(
    FileLocation location,
    Charset charset,
    String text,
    SourceOutline outline,
    List<String> repairs)
    implements SubmittedCopy {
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

  static FoundSource of(FileLocation location, Charset charset, String saved) {
    String text = SourceCharacters.withPlainSpaces(saved);
    List<String> repairs = new ArrayList<>();
    if (!text.equals(saved)) {
      int first = Arrays.mismatch(text.toCharArray(), saved.toCharArray());
      long line = 1 + text.chars().limit(first).filter(character -> character == '\n').count();
      repairs.add(
          "%s has no-break or zero-width spaces in its code, first on line %s, as pasted text often does. It was graded with plain spaces."
              .formatted(location.path(), line));
    }
    return new FoundSource(location, charset, text, SourceOutline.of(text), repairs);
  }

  @Override
  public MethodBodies methods() {
    return MethodBodies.ofSource(text);
  }

  @Override
  public boolean isNamedForItsType() {
    return outline.types().stream().anyMatch(type -> location.fileName().startsWith(type.name()));
  }

  /** Whether its name says that it is Java. If not, only its content does. */
  boolean hasJavaName() {
    return isJavaName(location.inner());
  }

  static boolean isJavaName(String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    return lower.endsWith(".java") || lower.endsWith(".java.txt");
  }

  /** The class that the file is for: one with a supertype or its name, if it has such a class. */
  Optional<String> mainClass() {
    return outline.types().stream()
        .map(SourceOutline.TopLevelType::name)
        .min(
            Comparator.comparing((String name) -> !location.fileName().startsWith(name))
                .thenComparing(name -> outline.supertypes().getOrDefault(name, Set.of()).isEmpty()))
        .map(outline.folder()::concat);
  }

  /** Whether the class belongs to one of {@link #LIBRARIES}. */
  static boolean isOfLibrary(String internalName) {
    String name = internalName.replace('/', '.');
    return LIBRARIES.stream().anyMatch(library -> name.startsWith(library + "."));
  }

  boolean needsLibrary() {
    return outline.mayUseTestFrameworkOr(LIBRARIES);
  }
}
