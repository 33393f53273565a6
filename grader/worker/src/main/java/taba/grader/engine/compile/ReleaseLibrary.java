package taba.grader.engine.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import taba.grader.outline.RunningJdk;

/**
 * The JDK's classes as they were in an earlier release. They come from lib/ct.sym, which {@code
 * javac --release} reads too: a zip of class files without code, named like
 * BCDEFGH/java.base/java/util/List.sig, where each letter is a release in base 36.
 */
final class ReleaseLibrary {
  private static final Path SYMBOLS = Path.of(System.getProperty("java.home"), "lib", "ct.sym");
  private static final String SUFFIX = ".sig";
  private static final Map<Integer, ReleaseLibrary> OPENED = new HashMap<>();

  /** Stays open for as long as the worker lives. */
  private final ZipFile zip;

  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final Map<String, ClassNode> classes = new HashMap<>();

  private ReleaseLibrary(int release) {
    try {
      zip = new ZipFile(SYMBOLS.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String letter = Integer.toString(release, Character.MAX_RADIX).toUpperCase(Locale.ROOT);
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String[] parts = entry.getName().split("/", 3);
      if (parts.length == 3 && parts[0].contains(letter) && parts[2].endsWith(SUFFIX)) {
        entries.put(parts[2].substring(0, parts[2].length() - SUFFIX.length()), entry);
      }
    }
  }

  /** Empty if the running Java does not describe that release, as a JRE does not. */
  static Optional<ReleaseLibrary> of(int release) {
    return Files.isRegularFile(SYMBOLS)
        ? Optional.of(OPENED.computeIfAbsent(release, ReleaseLibrary::new))
            .filter(library -> !library.entries.isEmpty())
        : Optional.empty();
  }

  /** The class with this internal name; null if the release has none. */
  @Nullable ClassNode find(String name) {
    return entries.containsKey(name) ? classes.computeIfAbsent(name, this::read) : null;
  }

  /** A class file's supertypes, fields and methods, without their code. */
  static ClassNode members(byte[] classFile) {
    ClassNode node = new ClassNode();
    new ClassReader(RunningJdk.loadable(classFile)).accept(node, ClassReader.SKIP_CODE);
    return node;
  }

  private ClassNode read(String name) {
    try (InputStream in = zip.getInputStream(entries.get(name))) {
      return members(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
