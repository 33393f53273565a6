package taba.grader.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import taba.grader.intake.archive.DiskNode;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.intake.lms.StudentUpload;
import taba.grader.model.StatedTime;

/**
 * The submissions of one batch. Only their names are in memory; each is read on demand.
 *
 * @param entries in order of name, or as given to {@link #of}
 * @param notes for the instructor, about the download as a whole
 * @param source the open zip, if there is one
 */
public record BatchDownload(List<PackedSubmission> entries, List<String> notes, Closeable source)
    implements Closeable {

  /** These submissions, each named after its folder. No layout is detected. */
  public static BatchDownload of(List<FetchedSubmission> folders) {
    List<StudentUpload> uploads = new ArrayList<>();
    for (FetchedSubmission known : folders) {
      DiskNode node = DiskNode.of(known.folder());
      uploads.add(
          new StudentUpload(
              "",
              node.name(),
              known.student(),
              new StudentUpload.Attempt(
                  "", "", known.handedIn() == null ? null : StatedTime.of(known.handedIn())),
              List.of(SubmittedPath.whole(node)),
              List.of()));
    }
    List<String> names = ReportNames.unique(uploads);
    List<PackedSubmission> entries = new ArrayList<>();
    for (StudentUpload upload : uploads) {
      entries.add(
          new PackedSubmission(
              names.get(entries.size()),
              upload.student(),
              upload.parts(),
              List.of(),
              upload.attempt().time(),
              folders.get(entries.size()).upload()));
    }
    return new BatchDownload(entries, List.of(), () -> {});
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
