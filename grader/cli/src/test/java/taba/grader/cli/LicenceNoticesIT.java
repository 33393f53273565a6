package taba.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import taba.grader.Launch;

/** The packaged JAR is handed to students and platforms, so it must carry its libraries' terms. */
class LicenceNoticesIT {
  private static final Map<String, String> PHRASE_OF_LICENCE =
      Map.of(
          "Apache-2.0", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
          "BSD-2-Clause", "Redistributions in binary form must reproduce",
          "BSD-3-Clause", "endorse or promote",
          "EPL-2.0", "Eclipse Public License - v 2.0",
          "Unicode-3.0", "UNICODE LICENSE V3",
          "MIT", "Permission is hereby granted");

  @Test
  void everyClassBelongsToAListedLibraryWhoseLicenceIsThere() throws IOException {
    try (ZipFile jar = new ZipFile(Launch.JAR.toFile())) {
      List<String> folders = new ArrayList<>(List.of("taba/"));
      for (String row :
          text(jar, "META-INF/THIRD-PARTY.md")
              .lines()
              .filter(line -> line.startsWith("| "))
              .skip(1)
              .toList()) {
        String[] cells = row.split(" *\\| *", -1);
        folders.add(cells[2].replace('.', '/') + "/");
        // The zero-clause BSD licence asks for no notice.
        if (!cells[3].equals("0BSD")) {
          assertThat(text(jar, "META-INF/" + cells[4]))
              .as(row)
              .contains(PHRASE_OF_LICENCE.get(cells[3]));
        }
      }
      assertThat(names(jar, ".*\\.class"))
          .filteredOn(name -> folders.stream().noneMatch(name::startsWith))
          .isEmpty();
    }
  }

  @Test
  void noLineOfALibrarysOwnNoticesIsLost() throws IOException {
    String notices = "(?i)META-INF/.*(licen[sc]e|notice|copyright).*";
    List<String> checked = new ArrayList<>();
    try (ZipFile jar = new ZipFile(Launch.JAR.toFile())) {
      StringBuilder kept = new StringBuilder();
      for (String name : names(jar, notices)) {
        kept.append(text(jar, name));
      }
      for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        if (!path.endsWith(".jar")) {
          continue;
        }
        try (ZipFile library = new ZipFile(path)) {
          if (names(library, ".*\\.class").stream().anyMatch(name -> jar.getEntry(name) != null)) {
            for (String name : names(library, notices)) {
              checked.add(name);
              assertThat(text(library, name).lines().map(String::strip))
                  .as("lines lost from %s in %s", name, path)
                  .filteredOn(line -> kept.indexOf(line) < 0)
                  .isEmpty();
            }
          }
        }
      }
    }
    assertThat(checked).contains("META-INF/NOTICE", "META-INF/LICENSE.txt");
  }

  private static List<String> names(ZipFile jar, String pattern) {
    return jar.stream().map(ZipEntry::getName).filter(name -> name.matches(pattern)).toList();
  }

  private static String text(ZipFile jar, String name) throws IOException {
    assertThat(jar.getEntry(name)).as(name).isNotNull();
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
