package taba.grader.gradebook.remote.sync;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.GradeState;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.sync.JournalEntry.ReportDigest;

/** Tells, from one student's journal entries, which parts of what the LMS holds are taba's own. */
final class SentHistory {
  private final List<JournalEntry> all;
  private final GradeState state;

  /** The last update that is known to have arrived, and those that were begun after it. */
  private final List<JournalEntry> recent = new ArrayList<>();

  SentHistory(List<JournalEntry> entries, GradeState state) {
    this.all = entries;
    this.state = state;
    for (JournalEntry entry : entries) {
      if (entry.slot() == state.slot()) {
        if (entry.arrived()) {
          recent.clear();
        }
        recent.add(entry);
      }
    }
  }

  boolean isEmpty() {
    return recent.isEmpty();
  }

  Optional<JournalEntry> lastConfirmed() {
    return recent.stream().filter(JournalEntry::arrived).findFirst();
  }

  /** The last update that arrived, or that was begun and then followed by a save. */
  Optional<JournalEntry> lastSaved() {
    return recent.stream()
        .filter(
            entry ->
                entry.arrived()
                    || (!state.stamp().equals(entry.stamp()) && state.hasGrade(entry.grade())))
        .reduce((earlier, later) -> later);
  }

  boolean ownsGrade() {
    return recent.stream().anyMatch(entry -> entry.ownGrade() && state.hasGrade(entry.grade()));
  }

  /** Whether an earlier attempt has a grade that taba did not give it. */
  boolean followsOthersGrade() {
    BigDecimal earlier = state.earlierGrade();
    return earlier != null
        && all.stream()
            .filter(entry -> entry.slot() < state.slot() && entry.ownGrade())
            .noneMatch(entry -> entry.grade().compareTo(earlier) == 0);
  }

  /** Whether nobody has saved anything since taba did, and taba left no person's feedback there. */
  boolean ownsHiddenFeedback(RemoteAssignment assignment) {
    return lastConfirmed()
        .filter(entry -> state.stamp().equals(entry.stamp()))
        .filter(entry -> entry.comment() != null || !assignment.takesComments())
        .filter(entry -> entry.report() != null || !assignment.takesFiles())
        .isPresent();
  }

  boolean ownsComment(String comment) {
    return comments().anyMatch(new CommentText(comment)::isSameAs);
  }

  /** A person's comment with taba's part of it brought up to date, if it has such a part. */
  Optional<String> withOwnPartUpdated(String held, String due) {
    CommentText whole = new CommentText(held);
    // One of taba's comments may start with another, so the longest is tried first.
    return Stream.concat(Stream.of(due), comments())
        .distinct()
        .map(CommentText::new)
        .sorted(Comparator.comparingInt(CommentText::length).reversed())
        .flatMap(part -> whole.replace(part, new CommentText(due)).stream())
        .findFirst();
  }

  private Stream<String> comments() {
    return all.stream()
        .flatMap(
            e -> Stream.concat(Stream.ofNullable(e.comment()), Stream.ofNullable(e.commentPart())));
  }

  boolean ownsFile(RemoteFile file) {
    return all.stream()
        .map(JournalEntry::report)
        .anyMatch((@Nullable ReportDigest report) -> report != null && report.describes(file));
  }
}
