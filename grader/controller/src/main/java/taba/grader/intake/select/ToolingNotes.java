package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.SourceOutline;

/** The notes about what a student's editor or build tool did to the code that is graded. */
final class ToolingNotes {
  /** A JVM language other than Java, whose classes need a runtime library. */
  private record JvmLanguage(String name, String extension, String runtime, String remedy) {}

  private static final List<JvmLanguage> LANGUAGES =
      List.of(
          new JvmLanguage(
              "Kotlin", "kt", "kotlin/", "`kotlinc -include-runtime`, or Gradle's shadowJar"),
          new JvmLanguage(
              "Scala", "scala", "scala/", "`sbt assembly`, or `scala-cli package --assembly`"));

  private ToolingNotes() {}

  /** For the sources that are to be compiled: what was repaired, and which imports are ignored. */
  static List<String> ofSources(List<FoundSource> sources, NameResolver names) {
    List<String> notes = new ArrayList<>();
    boolean mayUseOwnExercise =
        sources.stream().anyMatch(source -> names.hasUnknownSupertype(source.outline()));
    for (FoundSource source : sources) {
      SourceOutline outline = source.outline();
      if (outline.isTest() && !names.mayHoldSolution(outline)) {
        continue;
      }
      notes.addAll(source.repairs());
      String ignored =
          outline.importDeclarations().stream()
              .filter(each -> each.mayBeUnused() && !names.resolves(each))
              .filter(each -> !mayUseOwnExercise || NameResolver.isOfLibrary(each.name()))
              .map(SourceOutline.ImportDeclaration::written)
              .collect(Collectors.joining(", "));
      if (!ignored.isEmpty()) {
        notes.add(
            "%s imports %s, which the grader does not have. The import was ignored: remove it."
                .formatted(source.location().path(), ignored));
      }
    }
    return notes;
  }

  /** A note for each language whose runtime the classes use and the submission lacks. */
  static List<String> ofClasses(List<FoundClass> found, SortedMap<String, byte[]> graded) {
    List<String> notes = new ArrayList<>();
    for (JvmLanguage language : LANGUAGES) {
      String runtime = language.runtime();
      if (graded.subMap(runtime, runtime + Character.MAX_VALUE).isEmpty()) {
        found.stream()
            .map(FoundClass::file)
            .filter(file -> graded.containsKey(file.name()))
            .filter(file -> file.mentions().stream().anyMatch(name -> name.startsWith(runtime)))
            .map(ClassFileInfo::name)
            .findFirst()
            .map(
                name ->
                    "%s was built from %s and needs the %2$s runtime library, which was not handed in. Build a JAR that includes it, with %s."
                        .formatted(name.replace('/', '.'), language.name(), language.remedy()))
            .ifPresent(notes::add);
      }
    }
    return notes;
  }

  /** A sentence about a source in another JVM language, if that is what the extension says. */
  static Optional<String> ofOtherSource(String path, String extension) {
    return LANGUAGES.stream()
        .filter(language -> language.extension().equals(extension))
        .findFirst()
        .map(
            language ->
                "%s is %s source, which taba does not compile. Build a JAR that includes the runtime library, with %s."
                    .formatted(path, language.name(), language.remedy()));
  }
}
