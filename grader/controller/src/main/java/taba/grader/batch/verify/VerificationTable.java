package taba.grader.batch.verify;

import java.util.ArrayList;
import java.util.List;
import taba.grader.batch.verify.VerificationResult.Program;
import taba.grader.support.Numbers;
import taba.spi.Formula;

/** Formats the results of {@code taba verify} for the terminal. */
public final class VerificationTable {
  /** The widths are fixed so that exercises line up although each is printed as it finishes. */
  private static final String ROW = "  %-4s  %-28s  %-10s  %-9s  %8s  %12s  %s";

  private static final String FAULT = " ".repeat(10);

  private VerificationTable() {}

  /**
   * A heading, a row for each program with the calls measured on two inputs, and then what was
   * found of the exercise as a whole.
   */
  public static String table(VerificationResult result) {
    List<String> lines = new ArrayList<>();
    String budget = result.exercise().statedBudget().map(Formula::text).orElse("derived");
    lines.add(result.exercise().id() + " (budget " + budget + ")");
    if (!result.programs().isEmpty()) {
      lines.add(row("", "program", "section", "claim", result.shownSizes(), "verdict"));
    }
    for (Program program : result.programs()) {
      List<String> calls =
          program.shown().stream().map(count -> Long.toString(count.calls())).toList();
      lines.add(
          row(
              program.faults().isEmpty() ? "ok" : "FAIL",
              program.type().getSimpleName(),
              program.section(),
              program.claim(),
              calls,
              program.verdict()));
      program.faults().forEach(fault -> lines.add(FAULT + fault.replace("\n", "\n" + FAULT)));
    }
    result.notes().forEach(note -> lines.add(paragraphs("", note)));
    result.faults().forEach(fault -> lines.add(paragraphs("FAIL", fault)));
    result.warnings().forEach(warning -> lines.add(paragraphs("WARN", warning)));
    return String.join("\n", lines) + "\n";
  }

  /** No line is wrapped, so that an input in it can be copied whole. */
  private static String paragraphs(String status, String text) {
    return "  %-4s  %s".formatted(status, text.replace("\n", "\n" + FAULT));
  }

  private static String row(
      String status,
      String name,
      String section,
      String claim,
      List<String> figures,
      String verdict) {
    List<String> two = figures.isEmpty() ? List.of("", "") : figures;
    return ROW.formatted(status, name, section, claim, two.get(0), two.get(1), verdict);
  }

  public static String summary(List<VerificationResult> results) {
    List<String> failed =
        results.stream()
            .filter(result -> !result.passed())
            .map(result -> result.exercise().id())
            .toList();
    if (!failed.isEmpty()) {
      return "Not verified: " + String.join(", ", failed) + ".";
    }
    int warnings = results.stream().mapToInt(result -> result.warnings().size()).sum();
    int programs = results.stream().mapToInt(result -> result.programs().size()).sum();
    return "Verified %s of %s: verdicts and calls are as declared, and answers as the theorem says.%s"
        .formatted(
            Numbers.count(programs, "program"),
            Numbers.count(results.size(), "exercise"),
            warnings == 0 ? "" : " See " + Numbers.count(warnings, "warning") + " above.");
  }
}
