package taba.grader.outline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A summary of what a source file declares and mentions, read without a compiler and despite syntax
 * errors.
 *
 * @param folder its package as the start of an internal name: {@code edu/lab/}, or empty
 * @param types its top-level types
 * @param supertypes for each type that it declares at any depth, what that extends or implements;
 *     all by simple name
 * @param methods the names of the methods that it declares with a result
 * @param imports as written, without {@code static} and {@code .*}
 * @param importDeclarations the imports that are well formed
 * @param words every identifier and keyword
 * @param newerSyntax the most recent syntax in it that the assignment's Java lacks
 */
public record SourceOutline(
    String folder,
    List<TopLevelType> types,
    Map<String, Set<String>> supertypes,
    Set<String> methods,
    List<String> imports,
    List<ImportDeclaration> importDeclarations,
    Set<String> words,
    Optional<NewerSyntax> newerSyntax) {

  /** A top-level type and the stretch of text that declares it. */
  public record TopLevelType(String name, int start, int end) {}

  /**
   * An import and the stretch of text that declares it.
   *
   * @param name without {@code static} and {@code .*}
   * @param mayBeUnused whether it is a wildcard, or the code never mentions what it imports
   */
  public record ImportDeclaration(
      String name, boolean isWildcard, boolean mayBeUnused, int start, int end) {
    public String written() {
      return isWildcard ? name + ".*" : name;
    }
  }

  private static final List<String> TEST_FRAMEWORKS =
      List.of("org.junit", "junit", "org.testng", "net.jqwik", "org.assertj");

  /** What may come first in a source: a package, an import, or the start of a type. */
  private static final Pattern JAVA_START =
      Pattern.compile(
          "\\s*+(?:(?:package|import)\\s[\\p{L}\\p{N}_$.* ]++;|@\\p{L}"
              + "|(?:(?:public|final|abstract|sealed)\\s++){0,3}(?:class|interface|enum|record)\\s++"
              + "[\\p{L}\\p{N}_$]++\\s*+(?:[{<(]|extends\\s|implements\\s))");

  /** Whether a text of unknown kind is Java source: it starts as one does, and declares a type. */
  public static boolean isJava(String text) {
    String code = JavaTokens.codeOnly(text);
    return JAVA_START.matcher(code).lookingAt()
        && code.contains("{")
        && !of(text).types().isEmpty();
  }

  public static SourceOutline of(String text) {
    return new OutlineReader(new JavaTokens(text)).read();
  }

  /** The internal names of its top-level types. */
  public List<String> classNames() {
    return types.stream().map(type -> folder + type.name()).toList();
  }

  /** Whether it imports from a test framework. */
  public boolean isTest() {
    return imports.stream().anyMatch(name -> isIn(TEST_FRAMEWORKS, name));
  }

  /** Whether its code may use a test framework, or one of these packages or a package below. */
  public boolean mayUseTestFrameworkOr(List<String> packages) {
    return importDeclarations.stream()
        .filter(each -> each.isWildcard() || !each.mayBeUnused())
        .anyMatch(each -> isIn(TEST_FRAMEWORKS, each.name()) || isIn(packages, each.name()));
  }

  private static boolean isIn(List<String> packages, String name) {
    return packages.stream().anyMatch(root -> (name + ".").startsWith(root + "."));
  }
}
