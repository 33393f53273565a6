package taba.grader.intake;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.archive.SubmissionListing;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.intake.select.UnpackedSubmission;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;
import taba.grader.model.Submission;
import taba.grader.outline.RunningJdk;

/**
 * One student's submission, not yet unpacked. Thread-safe, and usable until its download is closed.
 */
public final class PackedSubmission {
  private final String name;
  private final Student student;
  private final List<SubmittedPath> parts;
  private final List<String> notes;
  private final @Nullable StatedTime handedIn;
  private final @Nullable String team;
  private volatile @Nullable String sha256;

  PackedSubmission(
      String name,
      Student student,
      List<SubmittedPath> parts,
      List<String> notes,
      @Nullable StatedTime handedIn,
      @Nullable String team) {
    this.team = team;
    this.handedIn = handedIn;
    this.name = name;
    this.student = student;
    this.parts = List.copyOf(parts);
    this.notes = List.copyOf(notes);
  }

  /** The report's name: safe as a file name, and unique in the batch even if case is ignored. */
  public String name() {
    return name;
  }

  public Student student() {
    return student;
  }

  /** A key that is equal for the members of a team that handed in once, and for nobody else. */
  public String upload() {
    return team == null ? "of " + name : "team " + team;
  }

  /** When it was handed in, if the download says. */
  public @Nullable StatedTime handedIn() {
    return handedIn;
  }

  /** The SHA-256 of the submitted file, or of several files' names and contents. Cached. */
  public String sha256() {
    String known = sha256;
    if (known == null) {
      known = SubmissionListing.of(parts).sha256();
      sha256 = known;
    }
    return known;
  }

  /** The notes known before unpacking. Those of {@link #read} begin with these. */
  public List<String> notes() {
    return notes;
  }

  /** Unpacks it for an assignment that names no encoding. */
  public Submission read() {
    return read(null);
  }

  /** Unpacks the submission. Problems are recorded in the result, never thrown. */
  public Submission read(@Nullable String encoding) {
    UnpackedSubmission unpacked =
        UnpackedSubmission.of(SubmissionListing.of(parts), RunningJdk.hasCompiler(), encoding);
    List<String> all = Stream.concat(notes.stream(), unpacked.notes().stream()).toList();
    return new Submission(name, student, sha256(), unpacked.code(), all, unpacked.unreadable());
  }

  @Override
  public String toString() {
    return name;
  }
}
