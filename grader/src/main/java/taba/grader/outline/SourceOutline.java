package taba.grader.outline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
 * @param words every identifier and keyword
 * @param newerSyntax the most recent syntax in it that the running Java lacks
 */
public record SourceOutline(
    String folder,
    List<TopLevelType> types,
    Map<String, Set<String>> supertypes,
    Set<String> methods,
    List<String> imports,
    Set<String> words,
    Optional<NewerSyntax> newerSyntax) {

  /** A top-level type and the stretch of text that declares it. */
  public record TopLevelType(String name, int start, int end) {}

  public static SourceOutline of(String text) {
    return new OutlineReader(new JavaTokens(text)).read();
  }

  /** The internal names of its top-level types. */
  public List<String> classNames() {
    return types.stream().map(type -> folder + type.name()).toList();
  }

  /** Whether it imports from a test framework. */
  public boolean isTest() {
    return importsFrom(List.of("org.junit", "junit", "org.testng", "net.jqwik", "org.assertj"));
  }

  /** Whether it imports from one of these packages or from a package below one. */
  public boolean importsFrom(List<String> packages) {
    return imports.stream()
        .anyMatch(name -> packages.stream().anyMatch(root -> (name + ".").startsWith(root + ".")));
  }
}
