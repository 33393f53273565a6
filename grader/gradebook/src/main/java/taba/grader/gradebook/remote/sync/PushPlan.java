package taba.grader.gradebook.remote.sync;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.GradeState;
import taba.grader.gradebook.remote.GradeState.Flag;
import taba.grader.gradebook.remote.GradeUpdate;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.sync.JournalEntry.ReportDigest;
import taba.grader.support.Numbers;

/**
 * Decides what to send to one student, from what is due, what the LMS holds and what taba sent
 * before. Whatever taba cannot show to be its own is taken for a person's. It makes no request.
 */
final class PushPlan {
  final DueGrade due;
  final GradeState state;

  private final RemoteAssignment assignment;
  private final SentHistory history;
  private final boolean overwrite;
  private final boolean endExcuse;
  private final boolean release;
  private final String comment;
  private final String report;
  private final ReportDigest digest;

  /** A comment that a person has added to, with taba's part as it is due; null if there is none. */
  private final @Nullable String sharedComment;

  PushPlan(
      RemoteAssignment assignment,
      DueGrade due,
      GradeState state,
      List<JournalEntry> entries,
      PushOptions options) {
    this.assignment = assignment;
    this.due = due;
    this.state = state;
    this.history = new SentHistory(entries, state);
    this.overwrite = options.overwrite().replacesEntriesOf(due.participant());
    this.endExcuse = options.overwrite().endsExcuseOf(due.participant());
    this.release = options.release();
    this.comment = due.comment(assignment);
    this.report = due.readReport();
    this.digest = ReportDigest.of(report);
    RemoteFeedback held = state.feedback();
    this.sharedComment =
        held != null && !overwrite && hasOthersComment()
            ? history.withOwnPartUpdated(held.comment(), comment).orElse(null)
            : null;
  }

  /** Why the grade may not be sent, if it may not. */
  Optional<String> refusal() {
    BigDecimal present = state.grade();
    if (!state.workVersion().equals(due.participant().requireWork().version())) {
      return Optional.of("the submission has changed since it was fetched; run again");
    }
    if (state.is(Flag.EXCUSED) && !endExcuse) {
      return Optional.of("excused");
    }
    if (state.lock() != null && (changesGrade() || state.gradebook() != null)) {
      return Optional.of(state.lock());
    }
    if (!assignment.takesExtraCredit() && due.points().compareTo(assignment.maximum()) > 0) {
      return Optional.of(assignment.system() + " ignores a grade above the maximum");
    }
    if (state.is(Flag.SAVING_HIDES) && hasUpdate() && !release && !overwrite) {
      return Optional.of("saving would hide a released grade; add --release to show the new one");
    }
    if (overwrite || !changesGrade()) {
      return state.is(Flag.SAVING_MAY_ERASE) && hasUpdate() && !ownsGrade()
          ? Optional.of(
              "a save under a rubric would erase a person's grade, and seeing whether there is one"
                  + " takes moodle/course:manageactivities and moodle/grade:managegradingforms")
          : Optional.empty();
    }
    if (present != null && !ownsGrade()) {
      String since = state.is(Flag.PREDATES_WORK) ? "; the work has changed since" : "";
      return Optional.of("has " + Numbers.plain(present) + ", which a person entered" + since);
    }
    if (present == null && history.lastConfirmed().isPresent()) {
      return Optional.of("a person removed the grade that taba had sent");
    }
    return hidesOthersFeedback()
        ? Optional.of(
            "a person may have written feedback, which cannot be read or kept until the grade is"
                + " released")
        : Optional.empty();
  }

  /** Whether anything is to be sent, provided that there is no refusal. */
  boolean hasUpdate() {
    return state.lock() == null
        && (changesGrade() || state.is(Flag.STALE) || sendsComment() || sendsReport());
  }

  GradeUpdate update() {
    // A comment that is hidden cannot be sent back as it is, so taba's own is sent again.
    boolean hidden = state.feedback() == null;
    // Where feedback is added to a list, the comment carries the report.
    boolean both = !assignment.replacesFeedback() && (sendsComment() || sendsReport());
    boolean writesComment = both || sendsComment() || (hidden && mayWriteComment());
    return new GradeUpdate(
        due.participant(),
        state,
        due.points(),
        writesComment ? Objects.requireNonNullElse(sharedComment, comment) : null,
        both || sendsReport() || (hidden && mayWriteReport()) ? report : null,
        release);
  }

  /** What the journal is to say of this student, once the update has arrived. */
  JournalEntry entry() {
    return new JournalEntry(
        JournalEntry.now(),
        false,
        due.participant().userId(),
        due.participant().name(),
        state.slot(),
        due.points(),
        changesGrade() || ownsGrade(),
        mayWriteComment() ? comment : null,
        sharedComment == null ? null : comment,
        mayWriteReport() ? digest : null,
        state.stamp(),
        null);
  }

  /** The entry for an update that an earlier run sent, but that is not recorded as arrived. */
  Optional<JournalEntry> lateConfirmation() {
    String stamp = state.feedback() == null ? null : state.stamp();
    if (history.isEmpty()) {
      return showsComment(state) ? Optional.of(entry().confirmed(stamp)) : Optional.empty();
    }
    return history.lastSaved().filter(entry -> !entry.arrived()).map(e -> e.confirmed(stamp));
  }

  /** Why the update cannot be said to have arrived, if it cannot. */
  Optional<String> discrepancy(GradeUpdate sent, GradeState after) {
    BigDecimal grade = after.grade();
    String system = assignment.system();
    if (!after.hasGrade(due.points()) || after.is(Flag.EXCUSED)) {
      return Optional.of(
          "%s did not save the grade, and holds %s"
              .formatted(system, grade == null ? "none" : Numbers.plain(grade)));
    }
    if (after.is(Flag.STALE)) {
      return Optional.of(
          system + " saved the grade, but its gradebook does not have it for this work");
    }
    String sentComment = sent.comment();
    if (after.feedback() != null && sentComment != null && !shows(after, sentComment)) {
      return Optional.of(system + " saved the grade, but not the comment");
    }
    if (after.feedback() != null && sent.report() != null && !showsReport(after)) {
      return Optional.of(system + " saved the grade, but not the report");
    }
    return Optional.empty();
  }

  /** What stays as a person left it, and what of theirs is replaced. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    addIf(
        notes,
        state.grade() == null
            ? history.followsOthersGrade()
            : state.is(Flag.PREDATES_WORK) && !ownsGrade(),
        "The work has changed since a person graded it");
    if (state.lock() != null) {
      notes.add("Has this very grade; left as it was, because " + state.lock());
    } else if (!overwrite) {
      addIf(notes, hasOthersComment(), keptCommentNote());
      addIf(
          notes,
          !othersFiles().isEmpty(),
          "A person's feedback files are kept, so the report is not sent");
      addIf(
          notes,
          hidesOthersFeedback() && !(wasSentComment() && wasSentReport()),
          "Has this grade, and feedback that cannot be read until it is released; left as it was");
    } else if (hasUpdate()) {
      boolean othersGrade = changesGrade() && state.grade() != null && !ownsGrade();
      addIf(notes, othersGrade, "A person's grade is replaced");
      addIf(notes, hasOthersComment(), "A person's comment is replaced");
      addIf(notes, !othersFiles().isEmpty(), "A person's feedback files are replaced");
      addIf(notes, state.is(Flag.SAVING_HIDES) && !release, "A released grade is hidden");
      addIf(notes, state.is(Flag.EXCUSED), "The excuse is ended");
      addIf(
          notes,
          hidesOthersFeedback(),
          "Any unreleased feedback is replaced, and no copy of it can be kept");
    }
    return notes;
  }

  private String keptCommentNote() {
    if (sharedComment != null) {
      return "A person has added to taba's comment; that is kept, and taba's part is kept up to date";
    }
    RemoteFeedback held = state.feedback();
    return held != null && held.comment().contains(RemoteFeedback.COMMENT_START)
        ? "A person may have edited taba's comment, so it is kept; check that it fits the grade"
        : "A person's comment is kept, in place of taba's";
  }

  /** The feedback files that taba did not send. */
  List<RemoteFile> othersFiles() {
    RemoteFeedback feedback = state.feedback();
    return feedback == null || !assignment.replacesFeedback()
        ? List.of()
        : feedback.files().stream()
            .filter(file -> !digest.describes(file) && !history.ownsFile(file))
            .toList();
  }

  boolean hidesOthersFeedback() {
    return state.feedback() == null
        && (assignment.takesComments() || assignment.takesFiles())
        && !history.ownsHiddenFeedback(assignment);
  }

  private boolean changesGrade() {
    return !state.hasGrade(due.points()) || state.is(Flag.EXCUSED);
  }

  /** With no journal, a grade is taba's if the comment that taba would send is beside it. */
  private boolean ownsGrade() {
    return state.is(Flag.AUTOMATIC)
        || history.ownsGrade()
        || (history.isEmpty() && !changesGrade() && showsComment(state));
  }

  private boolean hasOthersComment() {
    RemoteFeedback feedback = state.feedback();
    return feedback != null
        && assignment.replacesFeedback()
        && feedback.hasComment()
        && !showsComment(state)
        && !history.ownsComment(feedback.comment());
  }

  private boolean mayWriteComment() {
    return assignment.takesComments()
        && (overwrite || !(hasOthersComment() || hidesOthersFeedback()));
  }

  private boolean mayWriteReport() {
    return assignment.takesFiles()
        && (overwrite || (othersFiles().isEmpty() && !hidesOthersFeedback()));
  }

  /** What a person deleted is not sent again, unless it has changed or taba is told to. */
  private boolean sendsComment() {
    if (sharedComment != null) {
      return !shows(state, sharedComment);
    }
    if (!mayWriteComment() || showsComment(state)) {
      return false;
    }
    return !(wasSentComment() && trustsJournal());
  }

  private boolean sendsReport() {
    if (!mayWriteReport()) {
      return false;
    }
    boolean shown = showsReport(state) && (wasSentReport() || history.lastSaved().isEmpty());
    return !shown && !(wasSentReport() && trustsJournal());
  }

  /** Whether the journal, rather than the LMS, decides that feedback has been delivered. */
  private boolean trustsJournal() {
    return state.feedback() == null
        ? !(overwrite && hidesOthersFeedback())
        : !overwrite && history.lastSaved().filter(JournalEntry::arrived).isPresent();
  }

  private boolean wasSentComment() {
    return !assignment.takesComments()
        || history.lastSaved().filter(entry -> comment.equals(entry.comment())).isPresent();
  }

  private boolean wasSentReport() {
    return !assignment.takesFiles()
        || history.lastSaved().filter(entry -> digest.equals(entry.report())).isPresent();
  }

  private boolean showsComment(GradeState held) {
    return shows(held, comment);
  }

  private static boolean shows(GradeState held, String text) {
    RemoteFeedback feedback = held.feedback();
    return feedback != null && new CommentText(text).isSameAs(feedback.comment());
  }

  private boolean showsReport(GradeState held) {
    RemoteFeedback feedback = held.feedback();
    return feedback != null
        && feedback.files().size() == 1
        && digest.describes(feedback.files().get(0));
  }

  private static void addIf(List<String> notes, boolean applies, String note) {
    if (applies) {
      notes.add(note);
    }
  }
}
