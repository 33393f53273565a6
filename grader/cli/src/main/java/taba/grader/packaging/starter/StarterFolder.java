package taba.grader.packaging.starter;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import taba.grader.model.UsageException;
import taba.grader.packaging.hosted.GraderFiles;
import taba.grader.packaging.hosted.InMemoryFiles;
import taba.grader.support.IoErrorMessages;

/** Writes a starter project to disk without overwriting a student's or an instructor's edits. */
public final class StarterFolder {
  private StarterFolder() {}

  /**
   * Fills an empty folder, or brings an earlier starter up to date: its grader is replaced and
   * missing files are added.
   *
   * @return the paths of the files that were kept although the starter's differ
   */
  public static List<String> write(InMemoryFiles starter, Path folder) {
    try {
      requireEmptyOrStarter(folder);
      Map<String, byte[]> files = new TreeMap<>(starter.files());
      String api = StarterProject.GRADER_FOLDER + "/" + StarterProject.API;
      files.computeIfPresent(api, (path, jar) -> withEarlierClasses(jar, folder.resolve(path)));
      List<String> kept = new ArrayList<>();
      // The grader's folder identifies a starter. Write it first, so an interrupted run can resume.
      for (boolean ours : List.of(true, false)) {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          if (file.getKey().startsWith(StarterProject.GRADER_FOLDER + "/") == ours
              && !put(folder.resolve(file.getKey()), file.getValue(), ours)) {
            kept.add(file.getKey());
          }
        }
      }
      return kept;
    } catch (IOException e) {
      throw new UsageException(
          "The starter cannot be written to " + folder + ": " + IoErrorMessages.reason(e), e);
    }
  }

  /**
   * Adds the classes that only the earlier api.jar has. The stubs of an exercise JAR that has been
   * dropped from the assignment are kept, and need their interfaces to compile.
   */
  private static byte[] withEarlierClasses(byte[] api, Path earlier) {
    try {
      InMemoryFiles merged = InMemoryFiles.unzip(Files.readAllBytes(earlier));
      InMemoryFiles current = InMemoryFiles.unzip(api);
      current.files().forEach(merged::add);
      return merged.files().size() > current.files().size() ? merged.zip() : api;
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return api;
    }
  }

  /** Writes one file, and returns whether the file now has this content. */
  private static boolean put(Path file, byte[] content, boolean replace) throws IOException {
    if (Files.exists(file, NOFOLLOW_LINKS)) {
      boolean same = Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content);
      if (same || !replace) {
        return same;
      }
      Files.delete(file);
    }
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.write(file, content, CREATE_NEW);
    if (InMemoryFiles.isScript(content)) {
      file.toFile().setExecutable(true, false);
    }
    return true;
  }

  private static void requireEmptyOrStarter(Path folder) throws IOException {
    if (!Files.exists(folder) || isStarter(folder.resolve(StarterProject.GRADER_FOLDER))) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw new UsageException(folder + " is a file. Name a new or empty folder.");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.anyMatch(entry -> !String.valueOf(entry.getFileName()).startsWith("."))) {
        throw new UsageException(
            folder + " already holds files and is not a starter. Name a new or empty folder.");
      }
    }
  }

  private static boolean isStarter(Path grader) {
    return Files.exists(grader.resolve(StarterProject.API))
        || Files.exists(grader.resolve(GraderFiles.ASSIGNMENT));
  }
}
