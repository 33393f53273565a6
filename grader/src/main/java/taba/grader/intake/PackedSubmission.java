package taba.grader.intake;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.archive.SubmissionListing;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.intake.select.UnpackedSubmission;
import taba.grader.model.Student;
import taba.grader.model.Submission;
import taba.grader.outline.RunningJdk;

/** One student's work, still packed. Any number of threads may use it until its download closes. */
public final class PackedSubmission {
  private final String name;
  private final Student student;
  private final List<SubmittedPath> parts;
  private final List<String> notes;
  private volatile @Nullable String sha256;

  PackedSubmission(String name, Student student, List<SubmittedPath> parts, List<String> notes) {
    this.name = name;
    this.student = student;
    this.parts = List.copyOf(parts);
    this.notes = List.copyOf(notes);
  }

  /** The report's name: unique in its class, also without regard to case, and safe as a file's. */
  public String name() {
    return name;
  }

  public Student student() {
    return student;
  }

  /** Of the file handed in; for several files, of their names and contents. Reads them once. */
  public String sha256() {
    String known = sha256;
    if (known == null) {
      known = SubmissionListing.of(parts).sha256();
      sha256 = known;
    }
    return known;
  }

  /** What is known without unpacking. The submission's notes begin with these. */
  public List<String> notes() {
    return notes;
  }

  /** Unpacks it. Whatever is wrong with it is told in the submission, never thrown. */
  public Submission read() {
    UnpackedSubmission contents =
        UnpackedSubmission.of(SubmissionListing.of(parts), RunningJdk.hasCompiler());
    List<String> all = Stream.concat(notes.stream(), contents.notes().stream()).toList();
    return new Submission(name, student, sha256(), contents.code(), all, contents.unreadable());
  }

  @Override
  public String toString() {
    return name;
  }
}
