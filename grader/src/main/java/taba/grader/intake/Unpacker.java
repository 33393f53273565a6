package taba.grader.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import taba.grader.outline.ClassFile;
import taba.grader.outline.Outline;

/** Gathers every class file and source of a submission, however it is wrapped. */
final class Unpacker {
  private static final Set<String> ARCHIVES = Set.of("jar", "zip", "war");
  private static final Set<String> OTHER_ARCHIVES =
      Set.of("rar", "7z", "tar", "gz", "tgz", "bz2", "xz");
  private static final Set<String> DOCUMENTS = Set.of("docx", "pptx", "xlsx", "odt", "pages");

  private final Allowance allowance;
  private final List<FoundClass> classes = new ArrayList<>();
  private final List<FoundSource> sources = new ArrayList<>();
  private final List<String> troubles = new ArrayList<>();
  private final List<String> others = new ArrayList<>();

  Unpacker(Allowance allowance) {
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

  void unpack(List<Part> files) {
    allowance.list(files.size(), files.stream().mapToLong(file -> file.path().length()).sum());
    unpack(files, Location.TOP);
  }

  private void unpack(List<? extends Item> items, Location root) {
    Libraries libraries = new Libraries(items);
    for (Item item : items) {
      Location location = root.at(item.path());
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
        troubles.add(Unreadable.explain(location.path(), e));
      }
    }
  }

  private void readClass(Item item, Location location) throws IOException {
    allowance.readClass(item.size());
    byte[] bytes = item.read();
    Format format = Format.of(bytes);
    ClassFile file =
        ClassFile.of(bytes)
            .orElseThrow(
                () ->
                    new Unreadable(
                        format == Format.CLASS || format == Format.OTHER
                            ? "is a damaged class file"
                            : "is " + format.description()));
    if (!file.name().endsWith("-info") && !Libraries.isApi(file.name())) {
      classes.add(new FoundClass(location, file));
    }
  }

  private void readSource(Item item, Location location) throws IOException {
    allowance.readSource(location.path(), item.size());
    byte[] bytes = item.read();
    Format format = Format.of(bytes);
    // Text may spell "ustar" anywhere.
    if (format != Format.OTHER && format != Format.TAR) {
      throw new Unreadable("is " + format.description());
    }
    String text = SourceText.decode(bytes);
    Outline outline = Outline.of(text);
    List<String> declared = outline.classNames();
    if (declared.isEmpty() || !declared.stream().allMatch(Libraries::isApi)) {
      sources.add(new FoundSource(location, text, outline));
    }
  }

  private void readArchive(Item item, Location location) throws IOException {
    long size = item.size();
    allowance.openArchive(location.path(), size, location.nesting() + 1);
    try (Archive archive = new Archive(item.read(), allowance)) {
      List<Item> items = archive.items();
      if (items.isEmpty()) {
        others.add(location.path() + " is an empty archive.");
      }
      unpack(items, location.inside());
    } finally {
      allowance.closeArchive(size);
    }
  }

  /** A file handed in by itself is taken for what it is, whatever it is called. */
  private void readOther(Item item, Location location, boolean alone) throws IOException {
    String extension = EntryNames.extension(item.path());
    boolean handedIn = alone || (location.nesting() == 0 && !item.path().contains("/"));
    boolean packed = OTHER_ARCHIVES.contains(extension);
    if (DOCUMENTS.contains(extension)) {
      others.add(location.path() + " is a document.");
    } else if (handedIn || packed) {
      Format format;
      try (InputStream in = item.open()) {
        format = Format.of(in.readNBytes(Format.HEAD));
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
