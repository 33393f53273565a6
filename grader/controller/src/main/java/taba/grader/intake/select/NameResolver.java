package taba.grader.intake.select;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import taba.grader.outline.SourceOutline;

/**
 * Tells where the names in a source come from. It knows the JDK, the API and the submission, but
 * not an instructor's own exercises.
 */
final class NameResolver {
  /** The submission's packages and top-level classes, with dots. */
  private final Set<String> submitted = new HashSet<>();

  private final Set<String> simpleNames = new HashSet<>();

  NameResolver(List<FoundSource> sources, List<FoundClass> classes) {
    for (FoundSource source : sources) {
      source.outline().classNames().forEach(this::add);
      simpleNames.addAll(source.outline().supertypes().keySet());
    }
    classes.forEach(type -> add(type.topLevelName()));
  }

  private void add(String internalName) {
    int slash = internalName.lastIndexOf('/');
    submitted.add(internalName.replace('/', '.'));
    submitted.add(internalName.substring(0, slash + 1).replace('/', '.') + "*");
    simpleNames.add(internalName.substring(slash + 1));
  }

  /** Whether the import is of something in the JDK, the API or the submission. */
  boolean resolves(SourceOutline.ImportDeclaration declaration) {
    String name = declaration.name();
    if (declaration.isWildcard() && (submitted.contains(name + ".*") || isProvidedPackage(name))) {
      return true;
    }
    // It may be a member of a class, or of a nested one.
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      String type = name.substring(0, end);
      if (submitted.contains(type) || isInJdk(type) || LibraryFilter.isApi(internal(type))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it implements a built-in exercise, or something that may be an instructor's own. */
  boolean mayHoldSolution(SourceOutline outline) {
    return supertypes(outline).anyMatch(NameResolver::isExercise) || hasUnknownSupertype(outline);
  }

  boolean hasUnknownSupertype(SourceOutline outline) {
    return supertypes(outline)
        .filter(name -> !simpleNames.contains(name) && !isExercise(name))
        .filter(name -> !isInJdk("java.lang." + name) && !LibraryFilter.isApi("taba/api/" + name))
        .anyMatch(
            name ->
                outline.importDeclarations().stream()
                    .map(each -> each.isWildcard() ? each.name() + "." + name : each.name())
                    .filter(imported -> imported.endsWith("." + name))
                    .noneMatch(imported -> isInJdk(imported) || isOfLibrary(imported)));
  }

  static boolean isOfLibrary(String name) {
    return FoundSource.isOfLibrary(name + ".") || LibraryFilter.isTool(internal(name) + "/");
  }

  private static Stream<String> supertypes(SourceOutline outline) {
    return outline.supertypes().values().stream().flatMap(Collection::stream);
  }

  private static boolean isExercise(String simpleName) {
    return LibraryFilter.isApi("taba/exercises/" + simpleName);
  }

  private static boolean isProvidedPackage(String name) {
    return name.equals("taba.api")
        || name.equals("taba.exercises")
        || ModuleLayer.boot().modules().stream().anyMatch(module -> module.isExported(name));
  }

  private static boolean isInJdk(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0
        && isProvidedPackage(name.substring(0, dot))
        && ClassLoader.getPlatformClassLoader().getResource(internal(name) + ".class") != null;
  }

  private static String internal(String name) {
    return name.replace('.', '/');
  }
}
