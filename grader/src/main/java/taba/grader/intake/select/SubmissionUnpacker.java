package taba.grader.intake.select;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.FileType;
import taba.grader.intake.archive.InMemoryArchive;
import taba.grader.intake.archive.SourceText;
import taba.grader.intake.archive.SubmissionFile;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.intake.archive.UnpackLimits;
import taba.grader.intake.archive.UnreadableFileException;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.SourceOutline;

/** Gathers every class file and source of a submission, however it is wrapped. */
final class SubmissionUnpacker {
  private static final Set<String> ARCHIVES = Set.of("jar", "zip", "war");
  private static final Set<String> OTHER_ARCHIVES =
      Set.of("rar", "7z", "tar", "gz", "tgz", "bz2", "xz");
  private static final Set<String> DOCUMENTS = Set.of("docx", "pptx", "xlsx", "odt", "pages");

  private final UnpackLimits allowance;
  private final List<FoundClass> classes = new ArrayList<>();
  private final List<FoundSource> sources = new ArrayList<>();
  private final List<String> troubles = new ArrayList<>();
  private final List<String> others = new ArrayList<>();

  SubmissionUnpacker(UnpackLimits allowance) {
    this.allowance = allowance;
  }

  List<FoundClass> classes() {
    return classes;
  }

  List<FoundSource> sources() {
    return sources;
  }

  /** A sentence for each file that might have held code and could not be read. */
  List<String> troubles() {
    return troubles;
  }

  /** A sentence for each file that is no code, which matters only if nothing is. */
  List<String> others() {
    return others;
  }

  void unpack(List<SubmittedPath> files) {
    allowance.list(files.size(), files.stream().mapToLong(file -> file.path().length()).sum());
    unpack(files, FileLocation.TOP);
  }

  private void unpack(List<? extends SubmissionFile> items, FileLocation root) {
    LibraryFilter libraries = new LibraryFilter(items);
    for (SubmissionFile item : items) {
      FileLocation location = root.at(item.path());
      try {
        allowance.declare(item.size());
        String extension = EntryNames.extension(item.path());
        if (extension.equals("class")) {
          if (!libraries.holdsClass(item.path())) {
            readClass(item, location);
          }
        } else if (extension.equals("java")
            || item.path().toLowerCase(Locale.ROOT).endsWith(".java.txt")) {
          readSource(item, location);
        } else if (ARCHIVES.contains(extension)) {
          if (!libraries.isDependency(item, location)) {
            readArchive(item, location);
          }
        } else {
          readOther(item, location, items.size() == 1);
        }
      } catch (IOException e) {
        troubles.add(UnreadableFileException.explain(location.path(), e));
      }
    }
  }

  private void readClass(SubmissionFile item, FileLocation location) throws IOException {
    allowance.readClass(item.size());
    byte[] bytes = item.read();
    FileType format = FileType.of(bytes);
    ClassFileInfo file =
        ClassFileInfo.of(bytes)
            .orElseThrow(
                () ->
                    new UnreadableFileException(
                        format == FileType.CLASS || format == FileType.OTHER
                            ? "is a damaged class file"
                            : "is " + format.description()));
    if (!file.name().endsWith("-info") && !LibraryFilter.isApi(file.name())) {
      classes.add(new FoundClass(location, file));
    }
  }

  private void readSource(SubmissionFile item, FileLocation location) throws IOException {
    allowance.readSource(location.path(), item.size());
    byte[] bytes = item.read();
    FileType format = FileType.of(bytes);
    // Text may spell "ustar" anywhere.
    if (format != FileType.OTHER && format != FileType.TAR) {
      throw new UnreadableFileException("is " + format.description());
    }
    String text = SourceText.decode(bytes);
    SourceOutline outline = SourceOutline.of(text);
    List<String> declared = outline.classNames();
    if (declared.isEmpty() || !declared.stream().allMatch(LibraryFilter::isApi)) {
      sources.add(new FoundSource(location, text, outline));
    }
  }

  private void readArchive(SubmissionFile item, FileLocation location) throws IOException {
    long size = item.size();
    allowance.openArchive(location.path(), size, location.nesting() + 1);
    try (InMemoryArchive archive = new InMemoryArchive(item.read(), allowance)) {
      List<SubmissionFile> items = archive.items();
      if (items.isEmpty()) {
        others.add(location.path() + " is an empty archive.");
      }
      unpack(items, location.inside());
    } finally {
      allowance.closeArchive(size);
    }
  }

  /** A file handed in by itself is taken for what it is, whatever it is called. */
  private void readOther(SubmissionFile item, FileLocation location, boolean alone)
      throws IOException {
    String extension = EntryNames.extension(item.path());
    boolean handedIn = alone || (location.nesting() == 0 && !item.path().contains("/"));
    boolean packed = OTHER_ARCHIVES.contains(extension);
    if (DOCUMENTS.contains(extension)) {
      others.add(location.path() + " is a document.");
    } else if (handedIn || packed) {
      FileType format;
      try (InputStream in = item.open()) {
        format = FileType.of(in.readNBytes(FileType.HEAD));
      }
      switch (format) {
        case ZIP -> readArchive(item, location);
        case CLASS -> readClass(item, location);
        default ->
            (packed ? troubles : others)
                .add(
                    location.path()
                        + " is "
                        + format.description()
                        + (packed ? ", which taba does not open." : "."));
      }
    } else if (!item.path().startsWith("META-INF/")) {
      others.add(location.path() + " is not Java.");
    }
  }
}
