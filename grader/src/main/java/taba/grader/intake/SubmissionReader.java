package taba.grader.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import taba.grader.intake.archive.DiskNode;
import taba.grader.intake.archive.DownloadZip;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.FileType;
import taba.grader.intake.archive.UnreadableFileException;
import taba.grader.intake.lms.LayoutDetector;
import taba.grader.intake.lms.LayoutMatch;
import taba.grader.intake.lms.SubmissionFiles;
import taba.grader.model.UsageException;

/** The way in: from a path to submissions. */
public final class SubmissionReader {
  private SubmissionReader() {}

  /** A class's work: a folder or zip, plain or as an LMS hands it out. */
  public static BatchDownload open(Path path) {
    DiskNode node = existing(path);
    try {
      if (!node.isFolder()) {
        return openZip(node);
      }
      Optional<BatchDownload> packed = soleLmsZip(node);
      return packed.isPresent()
          ? packed.get()
          : download(path, LayoutDetector.read(node), List.of(), () -> {});
    } catch (IOException e) {
      throw new UsageException(UnreadableFileException.explain(path.toString(), e), e);
    }
  }

  /** One student's work: a JAR, a zip, a folder, a class file or a source. */
  public static PackedSubmission single(Path path) {
    DiskNode node = existing(path);
    SubmissionFiles claim = LayoutDetector.claim(node);
    return new PackedSubmission(
        ReportNames.safe(claim.label()), claim.student(), claim.parts(), List.of());
  }

  private static DiskNode existing(Path path) {
    if (!Files.exists(path)) {
      throw new UsageException(path + " cannot be read: there is no such file or folder.");
    } else if (!Files.isReadable(path)) {
      throw new UsageException(path + " cannot be read: permission is denied.");
    }
    return DiskNode.of(path);
  }

  private static BatchDownload openZip(DiskNode node) throws IOException {
    DownloadZip zip = zip(node);
    try {
      return download(node.path(), LayoutDetector.read(zip.root()), zip.notes(), zip);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** Taken for one student's, an LMS's zip would earn the best marks of the whole class. */
  private static Optional<BatchDownload> soleLmsZip(DiskNode folder) throws IOException {
    List<FileNode> children = folder.children();
    if (children.size() == 1
        && children.get(0) instanceof DiskNode only
        && !only.isFolder()
        && EntryNames.extension(only.name()).equals("zip")
        && isFromLms(only)) {
      return Optional.of(openZip(only));
    }
    return Optional.empty();
  }

  private static boolean isFromLms(DiskNode file) {
    try (DownloadZip zip = zip(file)) {
      return LayoutDetector.read(zip.root()).isFromLms();
    } catch (IOException | UsageException leftToBeReadAsASubmission) {
      return false;
    }
  }

  private static DownloadZip zip(DiskNode node) throws IOException {
    FileType format;
    try (InputStream in = node.open()) {
      format = FileType.of(in.readNBytes(FileType.HEAD));
    }
    if (format != FileType.ZIP) {
      String what = format == FileType.OTHER ? "no zip" : format.description();
      throw new UnreadableFileException(
          "is "
              + what
              + ". Name a folder or a zip of submissions; `taba check` takes a single one");
    }
    try {
      return DownloadZip.open(node.path());
    } catch (ZipException e) {
      String message = String.valueOf(e.getMessage());
      if (message.contains("encrypted")) {
        throw new UnreadableFileException("is encrypted. Unpack it, and name the folder");
      } else if (message.contains("compression method")) {
        throw new UnreadableFileException(
            "is compressed in an unusual way. Unpack it, and name the folder");
      }
      throw new UnreadableFileException(
          "is truncated or damaged (" + message + "). Download it again");
    }
  }

  private static BatchDownload download(
      Path path, LayoutMatch reading, List<String> zipNotes, Closeable source) {
    List<String> notes = new ArrayList<>(reading.notes());
    notes.addAll(zipNotes);
    List<PackedSubmission> entries = SubmissionGrouper.call(reading.claims(), notes);
    if (entries.isEmpty()) {
      throw new UsageException(
          (path + " holds no submissions. " + String.join(" ", notes)).strip());
    }
    return new BatchDownload(entries, notes, source);
  }
}
