package taba.grader.intake.select;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.InMemoryArchive;
import taba.grader.intake.archive.SubmissionFile;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.intake.archive.UnpackLimits;
import taba.grader.intake.archive.UnreadableFileException;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.SourceCharacters;
import taba.grader.outline.SourceOutline;
import taba.grader.support.FileType;
import taba.grader.support.TextDecoder;

/** Collects a submission's class files and sources from its folders and nested archives. */
final class SubmissionUnpacker {
  private static final Set<String> ARCHIVES =
      Set.of("jar", "zip", "war", "7z", "tar", "gz", "tgz", "bz2", "tbz2", "xz", "txz");
  private static final Set<String> OTHER_ARCHIVES = Set.of("rar", "zst");

  /** The extensions under which a source is recognised in any folder. */
  private static final Set<String> PLAIN_TEXT = Set.of("txt", "");

  private static final Set<String> DOCUMENTS = Set.of("docx", "pptx", "xlsx", "odt", "pages");

  /** What editors and merge tools make of Mine.java: Mine.java~, #Mine.java#, Mine.bak. */
  private static final Pattern BACKUP =
      Pattern.compile("(?i)(?:\\.java[^/]+|\\.[^/.]*~[^/.]*|\\.(?:bak|backup|old|orig|save|tmp))$");

  /** How much of a file is searched for the start of a Java source. */
  private static final int MAX_PLAIN_TEXT = 64 << 10;

  private final UnpackLimits limits;
  private final @Nullable String encoding;
  private final List<FoundClass> classes = new ArrayList<>();
  private final List<FoundSource> sources = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final List<String> others = new ArrayList<>();
  private final List<String> otherSources = new ArrayList<>();

  /** Without an encoding, each source's own is detected. */
  SubmissionUnpacker(UnpackLimits limits, @Nullable String encoding) {
    this.encoding = encoding;
    this.limits = limits;
  }

  List<FoundClass> classes() {
    return classes;
  }

  List<FoundSource> sources() {
    return sources;
  }

  /** A sentence for each file that might have held code and was not read as usual. */
  List<String> problems() {
    return problems;
  }

  /** A sentence for each file that is not code. These are shown only if no code is found. */
  List<String> others() {
    return others;
  }

  /** A sentence for each source in another JVM language. */
  List<String> otherSources() {
    return otherSources;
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
        boolean handedIn =
            (items.size() == 1 && !extension.equals("class"))
                || (location.nesting() == 0 && !item.path().contains("/"));
        if (DOCUMENTS.contains(extension)) {
          others.add(location.path() + " is a document.");
          continue;
        }
        boolean isLibrary =
            extension.equals("class")
                ? libraries.isLibraryClass(item.path())
                : ARCHIVES.contains(extension) && libraries.isDependency(item, location);
        if (isLibrary || (handedIn && readByContent(item, location, items.size() == 1))) {
          continue;
        }
        if (extension.equals("class")) {
          readClass(item, location);
        } else if (FoundSource.isJavaName(item.path())) {
          readSource(item, location);
        } else if (ARCHIVES.contains(extension)) {
          readArchive(item, location);
        } else {
          readOther(item, location, handedIn);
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
    if (type != FileType.OTHER) {
      throw new UnreadableFileException("is " + type.description());
    }
    Charset charset = encoding == null ? TextDecoder.charsetOf(bytes) : Charset.forName(encoding);
    FoundSource source = FoundSource.of(location, charset, TextDecoder.text(bytes, charset));
    List<String> declared = source.outline().classNames();
    if (declared.isEmpty() || !declared.stream().allMatch(LibraryFilter::isApi)) {
      sources.add(source);
    }
  }

  private void readArchive(SubmissionFile item, FileLocation location) throws IOException {
    long size = item.size();
    // A file that its archive has in memory is counted already, until it is read.
    byte[] held = item.isInMemory() ? item.read() : null;
    limits.openArchive(location.path(), size, location.nesting() + 1);
    try (InMemoryArchive archive =
        InMemoryArchive.open(
            location.path(),
            held == null ? item.read() : held,
            SubmissionUnpacker::mayBeRead,
            limits)) {
      List<SubmissionFile> items = archive.items();
      if (items.isEmpty()) {
        others.add(location.path() + " is an empty archive.");
      }
      unpack(items, location.inside());
    } finally {
      limits.closeArchive(size);
    }
  }

  /** Whether a file that is one of several in an archive may be opened. */
  private static boolean mayBeRead(String path, long size) {
    String extension = EntryNames.extension(path);
    return extension.equals("class")
        || FoundSource.isJavaName(path)
        || ARCHIVES.contains(extension)
        || mayBeSourceInText(path, size);
  }

  private static boolean mayBeSourceInText(String path, long size) {
    return PLAIN_TEXT.contains(EntryNames.extension(path))
        && size <= MAX_PLAIN_TEXT
        && !path.startsWith("META-INF/");
  }

  /**
   * Reads a directly submitted file that is not what its name says, since platforms rename uploads.
   * Returns false if it is left to its name.
   */
  private boolean readByContent(SubmissionFile item, FileLocation location, boolean isAlone)
      throws IOException {
    FileType type = typeOf(item);
    String extension = EntryNames.extension(item.path());
    if (type.isArchive()) {
      readArchive(item, location);
    } else if (item.path().endsWith("text.html") && PastedSource.isTextEntry(item.path())) {
      limits.readSource(location.path(), item.size());
      PastedSource.in(TextDecoder.text(item.read()))
          .ifPresentOrElse(
              text -> sources.add(FoundSource.of(location, UTF_8, text)),
              () -> others.add(location.path() + " is a text entry without Java source."));
    } else if (type == FileType.CLASS && !extension.equals("class")) {
      readClass(item, location);
    } else if (!FoundSource.isJavaName(item.path())
        && type == FileType.OTHER
        && ToolingNotes.ofOtherSource(location.path(), extension).isEmpty()
        && holdsJava(item)) {
      boolean isBackup = BACKUP.matcher(item.path()).find();
      if (isBackup) {
        problems.add(
            "%s is named like an editor's backup, and %s."
                .formatted(
                    location.path(),
                    isAlone
                        ? "was graded only because it came alone"
                        : "was not graded. If it is your solution, give it a name that ends in .java"));
      }
      if (!isBackup || isAlone) {
        readSource(item, location);
      }
    } else {
      return false;
    }
    return true;
  }

  private void readOther(SubmissionFile item, FileLocation location, boolean handedIn)
      throws IOException {
    String extension = EntryNames.extension(item.path());
    Optional<String> otherSource = ToolingNotes.ofOtherSource(location.path(), extension);
    if (otherSource.isPresent()) {
      otherSources.add(otherSource.get());
    } else if (OTHER_ARCHIVES.contains(extension)) {
      problems.add(
          "%s is a %s archive, which taba does not open."
              .formatted(location.path(), extension.toUpperCase(Locale.ROOT)));
    } else if (handedIn) {
      others.add(location.path() + " is " + typeOf(item).description() + ".");
    } else if (mayBeSourceInText(item.path(), item.size()) && holdsJava(item)) {
      readSource(item, location);
    } else if (!item.path().startsWith("META-INF/")) {
      others.add(location.path() + " is not Java.");
    }
  }

  private static FileType typeOf(SubmissionFile item) throws IOException {
    return FileType.of(head(item, FileType.HEAD_BYTES));
  }

  private static boolean holdsJava(SubmissionFile item) throws IOException {
    String start = TextDecoder.text(head(item, MAX_PLAIN_TEXT));
    return SourceOutline.isJava(SourceCharacters.withPlainSpaces(start));
  }

  private static byte[] head(SubmissionFile item, int count) throws IOException {
    try (InputStream in = item.open()) {
      return in.readNBytes(count);
    } catch (RuntimeException e) {
      if (e instanceof UnpackLimits.LimitExceededException) {
        throw e;
      }
      throw new UnreadableFileException("is damaged: it cannot be unpacked");
    }
  }
}
