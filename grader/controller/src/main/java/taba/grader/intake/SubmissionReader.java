package taba.grader.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.archive.DiskNode;
import taba.grader.intake.archive.DownloadZip;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.UnreadableFileException;
import taba.grader.intake.lms.LayoutDetector;
import taba.grader.intake.lms.LayoutMatch;
import taba.grader.intake.lms.StudentUpload;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.grader.support.FileType;

/** Opens a path as one submission or as a batch of them. */
public final class SubmissionReader {
  private static final List<Path> PROJECT_FOLDERS =
      Stream.of("src/main/java", "src/main", "src", "target/classes", "build/classes/java/main")
          .map(Path::of)
          .toList();

  private SubmissionReader() {}

  /** Opens a batch for no assignment in particular. */
  public static BatchDownload open(Path path) {
    return open(path, null, Assignment.of(List.of(), List.of()));
  }

  /**
   * Opens a batch: a folder or zip, plain or in an LMS's layout.
   *
   * @param hidden an entry of the folder that is passed over, and has no say in the layout
   * @param assignment tells which of a student's attempts hold a solution
   */
  public static BatchDownload open(Path path, @Nullable Path hidden, Assignment assignment) {
    SolutionFinder finder = new SolutionFinder(assignment);
    DiskNode node = existing(path).without(hidden);
    try {
      Optional<DiskNode> zip = node.isFolder() ? soleLmsZip(node) : Optional.of(node);
      return zip.isPresent()
          ? openZip(zip.get(), finder)
          : download(path, LayoutDetector.read(node), finder, List.of(), () -> {});
    } catch (IOException e) {
      throw new UsageException(UnreadableFileException.explain(path.toString(), e), e);
    }
  }

  /** Opens one submission: a JAR, a zip, a folder, a class file or a source file. */
  public static PackedSubmission single(Path path) {
    DiskNode node = existing(path);
    StudentUpload upload = LayoutDetector.parse(node);
    String label = node.isFolder() ? projectOf(path).orElse(upload.label()) : upload.label();
    return new PackedSubmission(
        ReportNames.safe(label), upload.student(), upload.parts(), List.of(), null, null);
  }

  /** The name of the project, if this is its folder of sources or classes. */
  private static Optional<String> projectOf(Path folder) {
    Path absolute = folder.toAbsolutePath().normalize();
    return PROJECT_FOLDERS.stream()
        .filter(absolute::endsWith)
        .findFirst()
        .map(inner -> absolute.resolve("../".repeat(inner.getNameCount())).normalize())
        .filter(project -> project.getFileName() != null)
        .map(project -> DiskNode.of(project).name());
  }

  private static DiskNode existing(Path path) {
    if (!Files.exists(path)) {
      throw new UsageException(path + " cannot be read: there is no such file or folder.");
    } else if (!Files.isReadable(path)) {
      throw new UsageException(path + " cannot be read: permission is denied.");
    }
    return DiskNode.of(path);
  }

  private static BatchDownload openZip(DiskNode node, SolutionFinder finder) throws IOException {
    DownloadZip zip = zip(node);
    try {
      return download(node.path(), LayoutDetector.read(zip.root()), finder, zip.notes(), zip);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** The folder's only file, if that is an LMS's zip, which must not pass for one submission. */
  private static Optional<DiskNode> soleLmsZip(DiskNode folder) throws IOException {
    List<FileNode> children = folder.children();
    if (children.size() == 1
        && children.get(0) instanceof DiskNode only
        && !only.isFolder()
        && EntryNames.extension(only.name()).equals("zip")
        && isFromLms(only)) {
      return Optional.of(only);
    }
    return Optional.empty();
  }

  private static boolean isFromLms(DiskNode file) {
    try (DownloadZip zip = zip(file)) {
      return LayoutDetector.read(zip.root()).isFromLms();
    } catch (IOException | UsageException notAnLmsZip) {
      return false;
    }
  }

  private static DownloadZip zip(DiskNode node) throws IOException {
    FileType type;
    try (InputStream in = node.open()) {
      type = FileType.of(in.readNBytes(FileType.HEAD_BYTES));
    }
    if (type != FileType.ZIP) {
      String what = type == FileType.OTHER ? "not a zip" : type.description();
      throw new UnreadableFileException(
          "is "
              + what
              + ". Give a folder or a zip of submissions, or use `taba check` for a single one");
    }
    try {
      return DownloadZip.open(node.path());
    } catch (ZipException e) {
      String message = String.valueOf(e.getMessage());
      if (message.contains("encrypted")) {
        throw new UnreadableFileException("is encrypted. Unpack it and grade the folder");
      } else if (message.contains("compression method")) {
        throw new UnreadableFileException(
            "uses an unsupported compression method. Unpack it and grade the folder");
      }
      throw new UnreadableFileException(
          "is truncated or damaged (" + message + "). Download it again");
    }
  }

  private static BatchDownload download(
      Path path,
      LayoutMatch layout,
      SolutionFinder finder,
      List<String> zipNotes,
      Closeable source) {
    List<String> notes = new ArrayList<>(layout.notes());
    notes.addAll(zipNotes);
    List<PackedSubmission> entries = SubmissionGrouper.group(layout.uploads(), finder, notes);
    if (entries.isEmpty()) {
      throw new UsageException(
          (path + " holds no submissions. " + String.join(" ", notes)).strip());
    }
    return new BatchDownload(List.copyOf(entries), List.copyOf(notes), source);
  }
}
