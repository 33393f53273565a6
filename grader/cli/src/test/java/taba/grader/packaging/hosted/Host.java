package taba.grader.packaging.hosted;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import taba.grader.Launch;

/**
 * A temporary copy of one platform's layout, with a bundle installed in it.
 *
 * @param uploads where the student's files go; not yet made, except on Autolab
 */
record Host(Path root, Path uploads, Path entry) {
  static Host install(String platform, Path bundle, Path root) throws IOException {
    Launch.needs("sh");
    switch (platform) {
      case "gradescope" -> {
        unzip(bundle, root.resolve("source"));
        Path entry = root.resolve("run_autograder");
        Files.copy(root.resolve("source/run_autograder"), entry, COPY_ATTRIBUTES);
        return new Host(root, root.resolve("submission"), entry);
      }
      case "prairielearn" -> {
        unzip(bundle, root);
        return new Host(root, root.resolve("student"), root.resolve("tests/run.sh"));
      }
      default -> {
        Launch.needs("make");
        unzip(bundle, root);
        Files.delete(root.resolve("problems.txt"));
        Files.move(root.resolve("autograde-Makefile"), root.resolve("Makefile"));
        return new Host(root, root, Path.of("make"));
      }
    }
  }

  Host upload(String name, byte[] content) throws IOException {
    Files.write(Files.createDirectories(uploads).resolve(name), content);
    return this;
  }

  Launch run() throws IOException {
    return Launch.of(root, entry);
  }

  Path results() {
    return root.resolve("results/results.json");
  }

  private static void unzip(Path bundle, Path folder) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(bundle).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
        file.toFile().setExecutable((entry.getUnixMode() & 0b001_000_000) != 0);
      }
    }
  }
}
