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
import taba.grader.model.UsageException;

/** The way in: from a path to submissions. */
public final class Intake {
  private Intake() {}

  /** A class's work: a folder or zip, plain or as an LMS hands it out. */
  public static Download open(Path path) {
    DiskNode node = existing(path);
    try {
      if (!node.isFolder()) {
        return openZip(node);
      }
      Optional<Download> packed = soleLmsZip(node);
      return packed.isPresent()
          ? packed.get()
          : download(path, Layouts.read(node), List.of(), () -> {});
    } catch (IOException e) {
      throw new UsageException(Unreadable.explain(path.toString(), e), e);
    }
  }

  /** One student's work: a JAR, a zip, a folder, a class file or a source. */
  public static Entry single(Path path) {
    DiskNode node = existing(path);
    Claim claim = Layouts.claim(node);
    return new Entry(ReportNames.safe(claim.label()), claim.student(), claim.parts(), List.of());
  }

  private static DiskNode existing(Path path) {
    if (!Files.exists(path)) {
      throw new UsageException(path + " cannot be read: there is no such file or folder.");
    } else if (!Files.isReadable(path)) {
      throw new UsageException(path + " cannot be read: permission is denied.");
    }
    return DiskNode.of(path);
  }

  private static Download openZip(DiskNode node) throws IOException {
    DownloadZip zip = zip(node);
    try {
      return download(node.path(), Layouts.read(zip.root()), zip.notes(), zip);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** Taken for one student's, an LMS's zip would earn the best marks of the whole class. */
  private static Optional<Download> soleLmsZip(DiskNode folder) throws IOException {
    List<Node> children = folder.children();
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
      return Layouts.read(zip.root()).isFromLms();
    } catch (IOException | UsageException leftToBeReadAsASubmission) {
      return false;
    }
  }

  private static DownloadZip zip(DiskNode node) throws IOException {
    Format format;
    try (InputStream in = node.open()) {
      format = Format.of(in.readNBytes(Format.HEAD));
    }
    if (format != Format.ZIP) {
      String what = format == Format.OTHER ? "no zip" : format.description();
      throw new Unreadable(
          "is "
              + what
              + ". Name a folder or a zip of submissions; `taba check` takes a single one");
    }
    try {
      return DownloadZip.open(node.path());
    } catch (ZipException e) {
      String message = String.valueOf(e.getMessage());
      if (message.contains("encrypted")) {
        throw new Unreadable("is encrypted. Unpack it, and name the folder");
      } else if (message.contains("compression method")) {
        throw new Unreadable("is compressed in an unusual way. Unpack it, and name the folder");
      }
      throw new Unreadable("is truncated or damaged (" + message + "). Download it again");
    }
  }

  private static Download download(
      Path path, Reading reading, List<String> zipNotes, Closeable source) {
    List<String> notes = new ArrayList<>(reading.notes());
    notes.addAll(zipNotes);
    List<Entry> entries = Roll.call(reading.claims(), notes);
    if (entries.isEmpty()) {
      throw new UsageException(
          (path + " holds no submissions. " + String.join(" ", notes)).strip());
    }
    return new Download(entries, notes, source);
  }
}
