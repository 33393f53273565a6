package taba.grader.gradebook.remote.sync;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import taba.grader.gradebook.remote.GradeState;
import taba.grader.gradebook.remote.GradeState.Flag;
import taba.grader.gradebook.remote.GradeUpdate;
import taba.grader.gradebook.remote.LmsClient;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.http.LmsException;
import taba.grader.gradebook.remote.sync.SyncOutcome.Status;
import taba.grader.support.StorageException;

/**
 * Delivers grades, for one student or one team at a time: reads what the LMS holds, records what is
 * about to be sent, sends it, and reads it back. A preview stops after the first step.
 */
public final class GradePusher {
  private static final long MAX_BACKUP_BYTES = 1L << 30;

  private final LmsClient client;
  private final RemoteAssignment assignment;
  private final SyncFolder folder;
  private final PushOptions options;
  private final PushJournal journal;
  private final OutageDetector outages = new OutageDetector();
  private final Map<String, SyncOutcome> outcomes = new LinkedHashMap<>();

  public GradePusher(LmsClient client, SyncFolder folder, PushOptions options) {
    this.client = client;
    this.assignment = client.assignment();
    this.folder = folder;
    this.options = options;
    this.journal = new PushJournal(folder.journal());
  }

  /** Gives one outcome for each grade, and calls {@code progress} once for each. */
  public List<SyncOutcome> deliver(List<DueGrade> grades, Runnable progress) {
    Map<Set<String>, List<DueGrade>> teams = new LinkedHashMap<>();
    for (DueGrade grade : grades) {
      teams
          .computeIfAbsent(Set.copyOf(grade.participant().gradedWith()), ids -> new ArrayList<>())
          .add(grade);
    }
    for (List<DueGrade> team : teams.values()) {
      outages
          .attempt(() -> deliverTo(team))
          .ifPresent(reason -> team.forEach(member -> refuse(member, reason)));
      team.forEach(member -> progress.run());
    }
    if (options.push() && options.release()) {
      release();
    }
    return List.copyOf(outcomes.values());
  }

  /** Gives an outcome for each student who has no work now, yet holds a grade that taba sent. */
  public List<SyncOutcome> findWithdrawn(List<Participant> participants) {
    List<SyncOutcome> found = new ArrayList<>();
    for (Participant one : participants) {
      List<JournalEntry> sent = journal.of(one.userId());
      if (one.work() == null && !sent.isEmpty()) {
        outages
            .attempt(
                () -> {
                  GradeState state = client.read(one);
                  if (new SentHistory(sent, state).ownsGrade()) {
                    found.add(
                        new SyncOutcome(
                            one, Status.WITHDRAWN, state.grade(), null, "", false, List.of()));
                  }
                })
            .map(why -> "has no work now, and may still hold taba's grade: " + why)
            .ifPresent(reason -> found.add(SyncOutcome.notDelivered(one, null, reason)));
      }
    }
    return found;
  }

  private void deliverTo(List<DueGrade> team) {
    List<PushPlan> plans = new ArrayList<>();
    int excused = 0;
    for (DueGrade due : team) {
      Participant member = due.participant();
      if (member.obstacle() != null) {
        refuse(due, member.obstacle());
        continue;
      }
      GradeState state = client.read(member);
      PushPlan plan = new PushPlan(assignment, due, state, journal.of(member.userId()), options);
      Optional<String> refusal = plan.refusal();
      if (refusal.isEmpty()) {
        plans.add(plan);
      } else {
        refuse(due, refusal.get());
        excused += state.is(Flag.EXCUSED) ? 1 : 0;
      }
    }
    // The LMS passes over an excused member, so that one does not hold up the others.
    boolean complete = plans.size() + excused == team.get(0).participant().gradedWith().size();
    boolean equal =
        plans.stream().allMatch(p -> p.due.points().compareTo(plans.get(0).due.points()) == 0);
    List<PushPlan> updates = new ArrayList<>();
    for (PushPlan plan : plans) {
      if (!plan.hasUpdate()) {
        keep(plan);
      } else if (complete && equal) {
        updates.add(plan);
      } else {
        refuse(
            plan.due,
            assignment.system()
                + " gives one grade to the whole team, and "
                + (complete
                    ? "its members are due different ones"
                    : "another member cannot get it"));
      }
    }
    if (!options.push()) {
      updates.forEach(plan -> record(plan, Status.SENT, plan.state));
    } else if (!updates.isEmpty()) {
      send(updates);
    }
  }

  private void keep(PushPlan plan) {
    if (options.push()) {
      plan.lateConfirmation().ifPresent(journal::append);
    }
    record(plan, Status.UNCHANGED, plan.state);
  }

  /**
   * An update is never sent twice in a run: without an answer, reading back tells what happened.
   */
  private void send(List<PushPlan> plans) {
    List<GradeUpdate> updates = plans.stream().map(PushPlan::update).toList();
    for (int i = 0; i < plans.size(); i++) {
      journal.append(plans.get(i).entry().replacing(backUp(plans.get(i), updates.get(i))));
    }
    LmsException failure = null;
    try {
      client.send(updates);
    } catch (LmsException e) {
      failure = e;
    }
    boolean allArrived = true;
    for (int i = 0; i < plans.size(); i++) {
      PushPlan plan = plans.get(i);
      GradeState after = readBack(plan);
      Optional<String> discrepancy = plan.discrepancy(updates.get(i), after);
      // After a failure, what could not be compared counts only if a save is seen to have happened.
      boolean doubtful =
          failure != null
              && (after.stamp().equals(plan.state.stamp())
                  || (after.feedback() == null && plans.size() > 1));
      if (discrepancy.isEmpty() && !doubtful) {
        journal.append(plan.entry().confirmed(after.stamp()));
        record(plan, Status.SENT, after);
      } else {
        allArrived = false;
        refuse(plan.due, failure == null ? discrepancy.orElseThrow() : failure.reason());
      }
    }
    if (failure != null && !allArrived) {
      throw failure;
    }
  }

  private GradeState readBack(PushPlan plan) {
    try {
      return client.read(plan.due.participant());
    } catch (LmsException e) {
      refuse(plan.due, "may have arrived, but could not be read back: " + e.reason());
      throw e;
    }
  }

  /** A person's files are downloaded before they are replaced. If that fails, nothing is sent. */
  private JournalEntry.Replaced backUp(PushPlan plan, GradeUpdate update) {
    List<String> copies = new ArrayList<>();
    List<RemoteFile> files = update.report() == null ? List.of() : plan.othersFiles();
    if (files.stream().anyMatch(file -> file.size() > MAX_BACKUP_BYTES)) {
      throw LmsException.refused("A person's feedback file is too large to keep a copy of.");
    }
    try {
      if (!files.isEmpty()) {
        LocalFileNames names = new LocalFileNames(folder.newBackup(update.participant()));
        for (RemoteFile file : files) {
          Path copy = names.place(file.path());
          client.download(file, copy);
          copies.add(folder.relative(copy));
        }
      }
    } catch (IOException e) {
      throw new StorageException(folder.journal(), e);
    }
    RemoteFeedback old = plan.state.feedback();
    boolean replacesComment =
        assignment.replacesFeedback()
            && update.comment() != null
            && old != null
            && old.hasComment();
    return new JournalEntry.Replaced(
        plan.state.grade(),
        plan.state.is(Flag.EXCUSED),
        replacesComment ? requireNonNull(old).comment() : null,
        copies,
        plan.hidesOthersFeedback());
  }

  /** Releases only grades that have just been seen to be the ones that are due. */
  private void release() {
    List<SyncOutcome> held = outcomes.values().stream().filter(SyncOutcome::unreleased).toList();
    if (held.isEmpty()) {
      return;
    }
    Optional<String> failure =
        outages.attempt(() -> client.release(held.stream().map(SyncOutcome::participant).toList()));
    for (SyncOutcome outcome : held) {
      Participant participant = outcome.participant();
      BigDecimal points = requireNonNull(outcome.points());
      outages
          .attempt(
              () -> {
                GradeState after = client.read(participant);
                if (after.is(Flag.UNRELEASED) || after.is(Flag.STALE) || !after.hasGrade(points)) {
                  throw LmsException.refused(
                      failure.orElse(assignment.system() + " has not done so"));
                }
                outcomes.put(participant.userId(), outcome.released());
              })
          .map(
              why ->
                  SyncOutcome.notDelivered(participant, points, "saved, but not released: " + why))
          .ifPresent(failed -> outcomes.put(participant.userId(), failed));
    }
  }

  private void record(PushPlan plan, Status status, GradeState now) {
    List<String> notes = new ArrayList<>(plan.notes());
    if (now.gradebook() != null && now.hasGrade(plan.due.points())) {
      notes.add(
          "The gradebook shows another number; look for a multiplier, an offset or a penalty");
    }
    Participant participant = plan.due.participant();
    outcomes.put(
        participant.userId(),
        new SyncOutcome(
            participant,
            status,
            plan.state.grade() == null ? plan.state.earlierGrade() : plan.state.grade(),
            plan.due.points(),
            "",
            now.is(Flag.UNRELEASED),
            notes));
  }

  /** An outcome that a team's member has already is more exact than the team's, and stays. */
  private void refuse(DueGrade due, String reason) {
    outcomes.putIfAbsent(
        due.participant().userId(),
        SyncOutcome.notDelivered(due.participant(), due.points(), reason));
  }
}
