package taba.grader.gradebook.remote.sync;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.SubmittedWork;
import taba.grader.gradebook.remote.sync.SyncOutcome.Status;
import taba.grader.support.Numbers;

/** The text that ends a run: what changed in the LMS or would, and who needs attention. */
public final class SyncSummary {
  private final RemoteAssignment assignment;
  private final PushOptions options;
  private final List<SyncOutcome> outcomes;
  private final Map<String, List<String>> sections = new LinkedHashMap<>();

  public SyncSummary(
      RemoteAssignment assignment,
      PushOptions options,
      List<Participant> participants,
      List<SyncOutcome> outcomes) {
    this.assignment = assignment;
    this.options = options;
    this.outcomes =
        outcomes.stream().sorted(Comparator.comparing(o -> o.participant().name())).toList();
    String sent = options.push() ? "Sent, and read back" : "To be sent";
    with(Status.SENT).stream()
        .sorted(Comparator.comparing(SyncOutcome::lowersGrade))
        .forEach(o -> add(o.lowersGrade() ? sent + ", lower than before" : sent, change(o)));
    for (SyncOutcome outcome : with(Status.WITHDRAWN)) {
      add(
          "The work is gone, but %s still holds taba's grade; remove it there if it should not stand"
              .formatted(assignment.system()),
          label(outcome.participant()) + ": " + outOfMaximum(requireNonNull(outcome.before())));
    }
    for (SyncOutcome outcome : this.outcomes) {
      outcome.notes().forEach(note -> add(note, label(outcome.participant())));
    }
    participants.stream().sorted(Comparator.comparing(Participant::name)).forEach(this::addNotes);
    for (SyncOutcome outcome : with(Status.NOT_DELIVERED)) {
      BigDecimal points = outcome.points();
      String due = points == null ? "not graded" : "due " + Numbers.plain(points);
      add(
          options.push() ? "Not delivered" : "Cannot be sent",
          label(outcome.participant()) + ", " + due + ": " + outcome.reason());
    }
  }

  public boolean isEverythingDelivered() {
    return with(Status.NOT_DELIVERED).isEmpty();
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    sections.forEach(
        (heading, items) -> {
          lines.add(heading + " (" + items.size() + "):");
          items.forEach(item -> lines.add("  " + item));
          lines.add("");
        });
    lines.addAll(assignment.notes());
    long unreleased = outcomes.stream().filter(SyncOutcome::unreleased).count();
    if (unreleased > 0) {
      String advice =
          Objects.requireNonNullElse(assignment.releaseRefusal(), "Add --release to show them.");
      lines.add(
          options.release()
              ? "To be released to the students: " + unreleased + "."
              : "Not released, so hidden from the students: " + unreleased + ". " + advice);
    }
    lines.add(
        "%s: %d %s, %d already there, %d %s."
            .formatted(
                Numbers.count(outcomes.size() - with(Status.WITHDRAWN).size(), "grade"),
                with(Status.SENT).size(),
                options.push() ? "sent" : "to be sent",
                with(Status.UNCHANGED).size(),
                with(Status.NOT_DELIVERED).size(),
                options.push() ? "not delivered" : "cannot be sent"));
    if (!options.push()) {
      lines.add(
          "Nothing was written to " + assignment.system() + ". Add --push to send the grades.");
    }
    return lines;
  }

  private void addNotes(Participant participant) {
    SubmittedWork work = participant.work();
    participant.notes().forEach(note -> add(note, label(participant)));
    if (work == null
        && participant.notes().isEmpty()
        && outcomes.stream()
            .noneMatch(o -> o.participant().userId().equals(participant.userId()))) {
      add("Handed in nothing; left as they were", label(participant));
    }
    if (work != null && work.isLate()) {
      String by = assignment.system();
      add(
          assignment.deductsForLateness()
              ? "Late; " + by + " applies its own late policy, so taba takes nothing off"
              : "Late by the dates in " + by,
          label(participant));
    }
  }

  private String change(SyncOutcome outcome) {
    BigDecimal before = outcome.before();
    BigDecimal points = requireNonNull(outcome.points());
    String was =
        before == null
            ? ""
            : before.compareTo(points) == 0 ? ", as before" : ", was " + Numbers.plain(before);
    return label(outcome.participant()) + ": " + outOfMaximum(points) + was;
  }

  private String outOfMaximum(BigDecimal points) {
    return Numbers.plain(points) + " of " + Numbers.plain(assignment.maximum());
  }

  private String label(Participant participant) {
    String name = participant.student().name();
    return assignment.anonymous() || name == null
        ? participant.name()
        : participant.name() + " (" + name.replaceAll("\\s+", " ") + ")";
  }

  private List<SyncOutcome> with(Status status) {
    return outcomes.stream().filter(outcome -> outcome.status() == status).toList();
  }

  private void add(String heading, String item) {
    sections.computeIfAbsent(heading, key -> new ArrayList<>()).add(item);
  }
}
