package taba.grader.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's work, unpacked.
 *
 * @param name the report's name: unique in its batch, also without regard to case, and safe as a
 *     file name
 * @param sha256 of the file handed in; for several files, of their names and contents
 * @param notes what a person should know, such as that an earlier attempt was set aside
 * @param unreadable why nothing could be read, if so; the code is then empty
 */
public record Submission(
    String name,
    Student student,
    String sha256,
    SubmissionCode code,
    List<String> notes,
    @Nullable String unreadable) {}
