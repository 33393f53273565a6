package taba.grader.gradebook.remote;

import java.nio.file.Path;
import java.util.List;

/** One assignment in an LMS, reached through its web API. Any method may throw an LmsException. */
public interface LmsClient {
  /** The assignment's settings. */
  RemoteAssignment assignment();

  /**
   * Everyone who can be graded, with their latest work.
   *
   * @param exactDueDates whether points depend on due dates; if not, a client may save requests by
   *     looking up a student's own due date only when the work seems late
   */
  List<Participant> participants(boolean exactDueDates);

  /** The attempts before the participant's latest, in any order. */
  List<SubmittedWork> earlierAttempts(Participant participant);

  /** Saves a file, and fails unless it has the size that the LMS announced. */
  void download(RemoteFile file, Path target);

  /** What the LMS holds at this moment for the participant's work, or for the lack of any. */
  GradeState read(Participant participant);

  /**
   * Sends one student's update, or those of a team that the LMS grades as one. A normal return does
   * not prove that they were saved: only {@link #read} can.
   */
  void send(List<GradeUpdate> updates);

  /** Makes these students' grades visible to them, and changes no grade or feedback. */
  void release(List<Participant> participants);
}
