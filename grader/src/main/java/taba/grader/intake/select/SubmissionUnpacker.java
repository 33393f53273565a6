package taba.grader.intake.select;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.InMemoryArchive;
import taba.grader.intake.archive.SubmissionFile;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.intake.archive.UnpackLimits;
import taba.grader.intake.archive.UnreadableFileException;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.SourceOutline;
import taba.grader.support.FileType;
import taba.grader.support.TextDecoder;

/** Collects a submission's class files and sources from its folders and nested archives. */
final class SubmissionUnpacker {
  private static final Set<String> ARCHIVES = Set.of("jar", "zip", "war");
  private static final Set<String> OTHER_ARCHIVES =
      Set.of("rar", "7z", "tar", "gz", "tgz", "bz2", "xz");
  private static final Set<String> DOCUMENTS = Set.of("docx", "pptx", "xlsx", "odt", "pages");

  private final UnpackLimits limits;
  private final List<FoundClass> classes = new ArrayList<>();
  private final List<FoundSource> sources = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final List<String> others = new ArrayList<>();

  SubmissionUnpacker(UnpackLimits limits) {
    this.limits = limits;
  }

  List<FoundClass> classes() {
    return classes;
  }

  List<FoundSource> sources() {
    return sources;
  }

  /** A sentence for each file that might have held code and could not be read. */
  List<String> problems() {
    return problems;
  }

  /** A sentence for each file that is not code. These are shown only if no code is found. */
  List<String> others() {
    return others;
  }

  void unpack(List<SubmittedPath> files) {
    limits.countFiles(files.size(), files.stream().mapToLong(file -> file.path().length()).sum());
    unpack(files, FileLocation.TOP);
  }

  private void unpack(List<? extends SubmissionFile> items, FileLocation root) {
    LibraryFilter libraries = new LibraryFilter(items);
    for (SubmissionFile item : items) {
      FileLocation location = root.at(item.path());
      try {
        limits.countUnpacked(item.size());
        String extension = EntryNames.extension(item.path());
        if (extension.equals("class")) {
          if (!libraries.isLibraryClass(item.path())) {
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
        problems.add(UnreadableFileException.explain(location.path(), e));
      }
    }
  }

  private void readClass(SubmissionFile item, FileLocation location) throws IOException {
    limits.readClass(item.size());
    byte[] bytes = item.read();
    FileType type = FileType.of(bytes);
    ClassFileInfo file =
        ClassFileInfo.of(bytes)
            .orElseThrow(
                () ->
                    new UnreadableFileException(
                        type == FileType.CLASS || type == FileType.OTHER
                            ? "is a damaged class file"
                            : "is " + type.description()));
    if (!file.name().endsWith("-info") && !LibraryFilter.isApi(file.name())) {
      classes.add(new FoundClass(location, file));
    }
  }

  private void readSource(SubmissionFile item, FileLocation location) throws IOException {
    limits.readSource(location.path(), item.size());
    byte[] bytes = item.read();
    FileType type = FileType.of(bytes);
    // The tar signature is an ASCII word, which a source may contain by chance.
    if (type != FileType.OTHER && type != FileType.TAR) {
      throw new UnreadableFileException("is " + type.description());
    }
    String text = TextDecoder.source(bytes);
    SourceOutline outline = SourceOutline.of(text);
    List<String> declared = outline.classNames();
    if (declared.isEmpty() || !declared.stream().allMatch(LibraryFilter::isApi)) {
      sources.add(new FoundSource(location, text, outline));
    }
  }

  private void readArchive(SubmissionFile item, FileLocation location) throws IOException {
    long size = item.size();
    limits.openArchive(location.path(), size, location.nesting() + 1);
    try (InMemoryArchive archive = new InMemoryArchive(item.read(), limits)) {
      List<SubmissionFile> items = archive.items();
      if (items.isEmpty()) {
        others.add(location.path() + " is an empty archive.");
      }
      unpack(items, location.inside());
    } finally {
      limits.closeArchive(size);
    }
  }

  /** Identifies a directly submitted file by its content, whatever its extension. */
  private void readOther(SubmissionFile item, FileLocation location, boolean alone)
      throws IOException {
    String extension = EntryNames.extension(item.path());
    boolean handedIn = alone || (location.nesting() == 0 && !item.path().contains("/"));
    boolean packed = OTHER_ARCHIVES.contains(extension);
    if (DOCUMENTS.contains(extension)) {
      others.add(location.path() + " is a document.");
    } else if (handedIn || packed) {
      FileType type;
      try (InputStream in = item.open()) {
        type = FileType.of(in.readNBytes(FileType.HEAD_BYTES));
      }
      switch (type) {
        case ZIP -> readArchive(item, location);
        case CLASS -> readClass(item, location);
        default ->
            (packed ? problems : others)
                .add(
                    location.path()
                        + " is "
                        + type.description()
                        + (packed ? ", which taba does not open." : "."));
      }
    } else if (!item.path().startsWith("META-INF/")) {
      others.add(location.path() + " is not Java.");
    }
  }
}
