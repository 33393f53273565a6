package taba.grader.engine.compile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.outline.NewerSyntax;
import taba.grader.outline.SourceCharacters;
import taba.grader.support.JavaRelease;
import taba.grader.support.Texts;

/** The messages that a student gets for a source that does not compile. */
final class CompileErrorMessages {
  private static final int MAX_LINE_LENGTH = 200;
  private static final int MAX_ERROR_LENGTH = 1000;
  private static final String NO_LIBRARIES =
      "Only the JDK and the exercises' API are available. Other libraries are not.";

  private static final Pattern MISSING_CLASS = Pattern.compile("symbol: +class (\\S+)");

  private CompileErrorMessages() {}

  /** The class path is given by internal names. */
  static Problem error(CompileError error, Set<String> classPath) {
    SourceLocation location = error.source().location(error.line());
    StringBuilder text = new StringBuilder(location + " does not compile: ");
    text.append(Texts.shortened(error.message(), MAX_ERROR_LENGTH));
    String line = error.sourceLine();
    if (!line.isEmpty()) {
      text.append("\n    ").append(Texts.shortened(line, MAX_LINE_LENGTH));
    }
    outsideItsPackage(error, classPath)
        .or(() -> advice(error))
        .ifPresent(advice -> text.append('\n').append(advice));
    String encoding = error.source().encoding();
    if (line.chars().anyMatch(c -> c > 0x7F)
        && (!encoding.startsWith("UTF-") || error.code().contains("illegal.char"))) {
      text.append(
              "\nThe file was read as " + encoding + ". If the line looks garbled, save the file")
          .append(" as UTF-8, or in the assignment's `encoding` if it names one.");
    }
    return new Problem(text.toString(), List.of(location), null);
  }

  static Problem needs(PendingSource source, Problem root) {
    return new Problem(
        root.message() + "\n" + source.fileName() + " cannot be compiled without it.",
        root.places(),
        null);
  }

  static Problem duplicate(PendingSource source, String className, PendingSource owner) {
    return new Problem(
        "%s does not compile: it declares %s, and so does %s. Give the two different names."
            .formatted(source.path(), className.replace('/', '.'), owner.path()),
        List.of(source.location(0)),
        null);
  }

  static Problem noCompiler(PendingSource source) {
    return new Problem(
        source.fileName()
            + " cannot be compiled: the grader is running on a Java runtime (JRE), which has no"
            + " compiler. Hand in a JAR of class files, or run the grader on a JDK.",
        List.of(source.location(0)),
        null);
  }

  private static Optional<String> outsideItsPackage(CompileError error, Set<String> classPath) {
    Matcher missing = MISSING_CLASS.matcher(error.message());
    return !error.source().outline().folder().isEmpty()
            && missing.find()
            && classPath.contains(missing.group(1))
        ? Optional.of(
            missing.group(1)
                + " is in no package, so a class in a package cannot use it. Remove this file's package line.")
        : Optional.empty();
  }

  private static Optional<String> advice(CompileError error) {
    boolean assigned = JavaRelease.isAssigned();
    String remedy =
        "%s Java %d. Write it in Java %<d"
            .formatted(
                assigned ? "the assignment is for" : "the grader runs on", JavaRelease.current());
    Optional<NewerSyntax> newer = error.source().outline().newerSyntax();
    List<String> wildcards =
        error.source().ignoredImports().stream().filter(name -> name.endsWith("*")).toList();
    boolean illegal = error.code().contains("illegal.char");
    if ((illegal || error.code().contains("unclosed"))
        && error
            .sourceLine()
            .chars()
            .anyMatch(c -> SourceCharacters.SMART_QUOTES.indexOf(c) >= 0)) {
      return Optional.of(
          "The line has smart (curly) quotes, as a word processor, a PDF or a chat makes them."
              + " Java needs straight ones: type \" or ' in their place, in a code editor.");
    } else if (illegal && error.sourceLine().chars().anyMatch(c -> c > 0x7F)) {
      return Optional.of(
          "The line has a character that Java does not allow, such as a long dash or a full-width"
              + " bracket. Type it again in a code editor.");
    } else if (newer.isPresent()) {
      return Optional.of(
          "The file uses %s, and %s%s."
              .formatted(
                  newer.get().need(),
                  remedy,
                  assigned
                      ? ""
                      : ", or run the grader on JDK " + newer.get().since() + " or later"));
    } else if (error.code().contains("preview") || error.code().contains("not.supported.in")) {
      return Optional.of(
          "This needs a later Java, and " + remedy + (assigned ? "." : ", or use a later JDK."));
    } else if (error.isAboutSomethingMissing() && !wildcards.isEmpty()) {
      return Optional.of(
          "The file imports %s, which does not exist here. %s"
              .formatted(
                  Texts.shortened(String.join(", ", wildcards), MAX_LINE_LENGTH), NO_LIBRARIES));
    } else if (error.code().contains("doesnt.exist")) {
      return Optional.of(NO_LIBRARIES);
    } else if (error.isAboutSomethingMissing()
        && error.message().matches("(?s).*location: (variable \\S+ of type|\\w+) java\\..*")) {
      return Optional.of("This may have been added in a later Java, and " + remedy + ".");
    }
    return Optional.empty();
  }
}
