package taba.grader.report.html;

import java.util.SortedMap;
import taba.grader.model.ExerciseResult;

/** Renders the page of {@code taba trace --out}: one run, with its stepper, pictures and trace. */
public final class RunPage {
  /** Tells such a page from any other file. */
  public static final String MARK = "<footer>Traced by taba";

  /** What run.mustache shows. */
  record RunView(
      String css, String script, String scriptHash, String id, String verdict, ExerciseCard card) {}

  private RunPage() {}

  /** The page for the result's trace. The sources are the submission's Java files, by path. */
  public static String render(ExerciseResult result, SortedMap<String, String> sources) {
    String css = HtmlTemplates.resource("page.css") + HtmlTemplates.resource("report.css");
    return HtmlTemplates.compile("run")
        .execute(
            new RunView(
                css + StepperView.CSS,
                StepperView.SCRIPT,
                StepperView.SCRIPT_HASH,
                result.id(),
                result.verdict().id(),
                ExerciseCard.of(result, new SourceListings(sources))));
  }
}
