package taba.grader.gradebook.remote.sync;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses places in one folder for files that others have named. None lies outside the folder. */
final class LocalFileNames {
  /** At four bytes a character, this is within a file name's 255 bytes. */
  private static final int MAX_NAME_CHARACTERS = 60;

  private static final int MAX_ASCII_NAME_CHARACTERS = 240;

  private static final Pattern UNSAFE =
      Pattern.compile(
          "(?i)[:*?\"<>|\\p{Cc}\\p{Cs}]|[. ]\\z|^(?=(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\.|\\z))");

  private final Path folder;
  private final List<String> taken = new ArrayList<>();

  LocalFileNames(Path folder) {
    this.folder = folder;
  }

  /** Makes the file's folders. A name that is taken goes into a numbered folder. */
  Path place(String remotePath) throws IOException {
    String wanted =
        Stream.of(remotePath.split("[/\\\\]", -1))
            .filter(name -> !name.isEmpty())
            .map(LocalFileNames::safe)
            .collect(Collectors.joining("/"));
    wanted = wanted.isEmpty() ? "_" : wanted;
    String path = wanted;
    for (int number = 2; clashes(key(path)); number++) {
      path = number + "/" + wanted;
    }
    taken.add(key(path));
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    return file;
  }

  private boolean clashes(String key) {
    return taken.stream().anyMatch(other -> other.startsWith(key) || key.startsWith(other));
  }

  private static String key(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT) + "/";
  }

  /** A long name loses its start, so that it keeps its extension. */
  private static String safe(String name) {
    int length = name.codePointCount(0, name.length());
    int max = name.matches("\\p{ASCII}*") ? MAX_ASCII_NAME_CHARACTERS : MAX_NAME_CHARACTERS;
    String end = name.substring(name.offsetByCodePoints(0, Math.max(0, length - max)));
    String safe = UNSAFE.matcher(end).replaceAll("_");
    try {
      return Path.of(safe).toString();
    } catch (InvalidPathException notInThisLocale) {
      return safe.replaceAll("[^ -~]", "_");
    }
  }
}
