package taba.grader.batch.verify;

import java.util.ArrayList;
import java.util.List;
import taba.grader.batch.verify.VerificationResult.Program;

/** Outcomes as a table for the terminal. */
public final class VerificationTable {
  /** The widths are fixed so that exercises line up although each is printed as it finishes. */
  private static final String ROW = "  %-4s  %-28s  %-7s  %-9s  %8s  %12s  %s";

  private static final String FAULT = " ".repeat(10);

  private VerificationTable() {}

  /** A heading, a row for each program with the calls measured on two inputs, and the faults. */
  public static String table(VerificationResult outcome) {
    List<String> lines = new ArrayList<>();
    lines.add(outcome.exercise().id() + " (budget " + outcome.exercise().budget() + ")");
    outcome.faults().forEach(fault -> lines.add("  FAIL  " + fault));
    if (!outcome.programs().isEmpty()) {
      lines.add(row("", "program", "section", "claim", outcome.shownSizes(), "verdict"));
    }
    for (Program program : outcome.programs()) {
      List<String> calls =
          program.shown().stream().map(tally -> Long.toString(tally.calls())).toList();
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
    return String.join("\n", lines) + "\n";
  }

  private static String row(
      String mark,
      String name,
      String section,
      String claim,
      List<String> figures,
      String verdict) {
    List<String> two = figures.isEmpty() ? List.of("", "") : figures;
    return ROW.formatted(mark, name, section, claim, two.get(0), two.get(1), verdict);
  }

  public static String summary(List<VerificationResult> outcomes) {
    List<String> failed =
        outcomes.stream()
            .filter(outcome -> !outcome.passed())
            .map(outcome -> outcome.exercise().id())
            .toList();
    if (!failed.isEmpty()) {
      return "Not verified: " + String.join(", ", failed) + ".";
    }
    int programs = outcomes.stream().mapToInt(outcome -> outcome.programs().size()).sum();
    return "Verified %s of %s: verdicts and calls are as declared, and answers as the theorem says."
        .formatted(counted(programs, "program"), counted(outcomes.size(), "exercise"));
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
