package taba.grader.intake;

import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Student;

/**
 * A submission that was fetched from an LMS into a folder, with what the LMS says about it.
 *
 * @param due the due date that applies to it there, with any extension
 */
public record FetchedSubmission(
    Path folder, Student student, @Nullable Instant handedIn, @Nullable Instant due) {}
