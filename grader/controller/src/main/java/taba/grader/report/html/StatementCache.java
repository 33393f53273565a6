package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.statement.RuleDescriptions;
import taba.spi.Exercise;
import taba.spi.Rule;

/** Renders each exercise's statement once, for all the reports of a run. */
final class StatementCache {
  /** An exercise as the templates show it. The {@code statement} is HTML. */
  record Statement(
      String name,
      String statement,
      String section,
      String interfaceName,
      List<String> rules,
      String budget) {}

  private final ExerciseCatalog catalog;
  private final Map<String, Statement> statements = new ConcurrentHashMap<>();
  private final Parser parser = Parser.builder().build();
  private final HtmlRenderer renderer =
      HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

  StatementCache(ExerciseCatalog catalog) {
    this.catalog = catalog;
  }

  Statement of(String id) {
    return statements.computeIfAbsent(id, this::describe);
  }

  String html(String markdown) {
    return renderer.render(parser.parse(markdown));
  }

  private Statement describe(String id) {
    if (!catalog.ids().contains(id)) {
      // A saved report may outlive the JAR that defined one of its exercises.
      return new Statement(id, "", "", "", List.of(), "");
    }
    Exercise<?> exercise = catalog.get(id);
    return new Statement(
        exercise.title(),
        html(exercise.statement()),
        exercise.section(),
        exercise.type().getName(),
        rules(exercise),
        RuleDescriptions.budget(exercise));
  }

  private static List<String> rules(Exercise<?> exercise) {
    List<String> rules = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      if (RuleDescriptions.applies(rule, exercise)) {
        rules.add(
            switch (rule) {
              case CALLS -> "Calls allowed: " + RuleDescriptions.budget(exercise) + ".";
              case TRAVERSALS -> "No second traversal.";
              case INTERMEDIATE -> "No intermediate structure.";
              case ACCUMULATOR -> "No accumulator.";
              case STYLE -> "A style is required.";
              case LOOPS -> "No loop.";
              case NODES -> "No new nodes.";
              case MUTATION -> "No write to the input.";
            });
      }
    }
    return rules;
  }
}
