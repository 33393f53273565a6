package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes zips and folders from maps of paths to contents. */
public final class Zips {
  private Zips() {}

  public static byte[] zip(Map<String, byte[]> files) {
    return zip(files, UTF_8);
  }

  public static byte[] zip(Map<String, byte[]> files, Charset names) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(1_700_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Paths and contents in turn; a content is bytes, or text to be saved as UTF-8. */
  public static Map<String, byte[]> files(Object... pathsAndContents) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int at = 0; at < pathsAndContents.length; at += 2) {
      Object content = pathsAndContents[at + 1];
      files.put(
          (String) pathsAndContents[at],
          content instanceof byte[] bytes ? bytes : ((String) content).getBytes(UTF_8));
    }
    return files;
  }

  /** Writes the files below the folder, and returns the folder. */
  public static Path unpacked(Path folder, Map<String, byte[]> files) {
    files.forEach((path, bytes) -> write(folder.resolve(path), bytes));
    return folder;
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
