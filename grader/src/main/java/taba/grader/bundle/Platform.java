package taba.grader.bundle;

import java.util.List;
import java.util.Locale;
import taba.grader.catalog.Spelling;
import taba.grader.model.Assignment;
import taba.grader.model.Report;
import taba.grader.model.UsageException;

/** A service that runs an autograder on each submission as it arrives. */
public sealed interface Platform permits Gradescope, PrairieLearn, Autolab {
  /** The platform with this name; a usage error if there is none. */
  static Platform named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "gradescope" -> new Gradescope();
      case "prairielearn" -> new PrairieLearn();
      case "autolab" -> new Autolab();
      default -> {
        List<String> names = List.of("gradescope", "prairielearn", "autolab");
        String advice =
            Spelling.nearest(name, names)
                .map(near -> "Did you mean " + near + "?")
                .orElse("The platforms are " + String.join(", ", names) + ".");
        throw new UsageException("There is no platform \"" + name + "\". " + advice);
      }
    };
  }

  /** The package to upload, with the grader's folder where its entry script looks for it. */
  Tree pack(Assignment assignment, Tree grader);

  /** What the instructor does with the package. */
  String instructions(Assignment assignment);

  /** A report in the form that the platform reads. */
  String results(Report report);
}
