package taba.grader.packaging.hosted;

import java.util.List;
import java.util.Locale;
import taba.grader.assignment.catalog.SpellingSuggester;
import taba.grader.model.Assignment;
import taba.grader.model.SubmissionReport;
import taba.grader.model.UsageException;

/** A service that runs an autograder on each submission as it arrives. */
public sealed interface HostedPlatform
    permits GradescopePlatform, PrairieLearnPlatform, AutolabPlatform {
  /** The platform with this name; a usage error if there is none. */
  static HostedPlatform named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "gradescope" -> new GradescopePlatform();
      case "prairielearn" -> new PrairieLearnPlatform();
      case "autolab" -> new AutolabPlatform();
      default -> {
        List<String> names = List.of("gradescope", "prairielearn", "autolab");
        String all = "The platforms are " + String.join(", ", names) + ".";
        String advice = SpellingSuggester.advice(name, names, all);
        throw new UsageException("There is no platform \"" + name + "\". " + advice);
      }
    };
  }

  /** This platform, holding results back as asked; a usage error if an autograder cannot. */
  default HostedPlatform releasing(ResultsRelease release) {
    if (release != ResultsRelease.AT_ONCE) {
      throw new UsageException(
          "Only Gradescope lets an autograder hide its results. On this platform, use the assessment's own"
              + " settings, or feedback: verdicts in the assignment file.");
    }
    return this;
  }

  /** The package to upload, with the grader's folder where its entry script looks for it. */
  InMemoryFiles pack(Assignment assignment, InMemoryFiles grader, PlatformTimeout timeout);

  /** The seconds after which the platform ends a job, unless the course sets another time-out. */
  int defaultTimeoutSeconds();

  /** The longest time-out that a course can set, unless the server's administrator allows more. */
  default int maxTimeoutSeconds() {
    return Integer.MAX_VALUE;
  }

  /** What the instructor does with the package. */
  String instructions(Assignment assignment);

  /** A report in the form that the platform reads. */
  String results(SubmissionReport report);
}
