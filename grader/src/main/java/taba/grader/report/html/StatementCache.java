package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.spi.Exercise;
import taba.spi.Rule;

/** What is the same about an exercise in every report, worked out once. */
final class StatementCache {
  private final ExerciseCatalog catalog;
  private final Map<String, View> views = new ConcurrentHashMap<>();
  private final Parser parser = Parser.builder().build();
  private final HtmlRenderer renderer =
      HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

  StatementCache(ExerciseCatalog catalog) {
    this.catalog = catalog;
  }

  View of(String id) {
    return views.computeIfAbsent(id, this::describe);
  }

  String html(String markdown) {
    return renderer.render(parser.parse(markdown));
  }

  private View describe(String id) {
    if (!catalog.ids().contains(id)) {
      // A saved report may outlive the JAR that defined one of its exercises.
      return new View().with("name", id).with("statement", null).with("budget", null);
    }
    Exercise<?> exercise = catalog.get(id);
    return new View()
        .with("name", exercise.title())
        .with("statement", html(exercise.statement()))
        .with("section", exercise.section())
        .with("interface", exercise.type().getName())
        .with("rules", rules(exercise))
        .with("budget", exercise.budget().text());
  }

  private static List<String> rules(Exercise<?> exercise) {
    List<String> rules = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      if (exercise.rules().contains(rule)) {
        rules.add(Wording.demand(rule, exercise.budget()));
      }
    }
    return rules;
  }
}
