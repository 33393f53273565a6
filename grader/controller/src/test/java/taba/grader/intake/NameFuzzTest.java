package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import taba.grader.intake.archive.EntryNames;
import taba.grader.model.Student;

class NameFuzzTest {
  @Provide
  Arbitrary<String> names() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "a",
            "A",
            "_",
            "-",
            " - ",
            " ",
            ".",
            "..",
            "\\",
            "/",
            ":",
            "\n",
            "\0",
            "é",
            "e\u0301",
            "ß",
            "SS",
            "İ",
            "\u202E",
            "😀",
            "1",
            "-2",
            "99999999999999999999",
            "٣",
            "nul",
            ".jar",
            ".txt",
            "_LATE_",
            "anon_x_",
            "_4821_90017_",
            "_312_assignsubmission_file",
            "_attempt_2025-03-04-21-07-55",
            "7301-88120 - s - ",
            "Mar 4, 2025 907 PM",
            "2025",
            "x".repeat(120));
    return pieces.list().ofMinSize(1).ofMaxSize(7).map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<List<String>> listings() {
    return names().list().ofMaxSize(8).uniqueElements(EntryNames::tidy);
  }

  @Provide
  Arbitrary<String> people() {
    return Arbitraries.strings()
        .withChars("ab éñ李'-.,()1")
        .ofMaxLength(12)
        .map(text -> "s" + text + "t");
  }

  @Provide
  Arbitrary<String> fileNames() {
    return Arbitraries.strings()
        .withChars("aB _-()19é")
        .ofMaxLength(12)
        .map(text -> text + "A.java");
  }

  @Property(seed = "1", tries = 200)
  void anyListingGivesSafeDistinctNamesInAnyOrder(@ForAll("listings") List<String> listing)
      throws IOException {
    List<String> paths = new ArrayList<>(listing);
    paths.addAll(List.of("one.jar", "other.jar"));
    List<String> read = read(paths);
    Collections.reverse(paths);
    assertThat(read(paths)).isEqualTo(read);
  }

  private static List<String> read(List<String> paths) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    paths.forEach(path -> entries.put(path, path.getBytes(UTF_8)));
    Path zip = Files.write(Files.createTempFile("taba", ".zip"), Zips.zip(entries));
    try (BatchDownload download = SubmissionReader.open(zip)) {
      assertThat(download.entries())
          .extracting(entry -> entry.name().toUpperCase(Locale.ROOT))
          .contains("ONE", "OTHER")
          .doesNotHaveDuplicates();
      download.entries().forEach(entry -> assertSafe(entry.name()));
      return download.entries().stream()
          .map(entry -> entry.name() + entry.read().sha256())
          .toList();
    } finally {
      Files.delete(zip);
    }
  }

  @Property(seed = "2")
  void anyLabelGivesASafeName(@ForAll String text, @ForAll("names") String pieces) {
    assertSafe(ReportNames.safe(text));
    assertSafe(ReportNames.safe(pieces));
  }

  private static void assertSafe(String name) {
    assertThat(name)
        .isNotEmpty()
        .doesNotContainPattern("[/\\\\:*?\"<>|\\p{Cntrl}\\u202E]|^\\.|[. ]\\z|(?i)^nul(\\.|\\z)")
        .isEqualTo(Normalizer.normalize(name, Normalizer.Form.NFC));
    assertThat(name.getBytes(UTF_8)).hasSizeLessThanOrEqualTo(ReportNames.MAX_BYTES);
  }

  @Property(seed = "3")
  void noEntryNameLeadsOutOfItsFolder(@ForAll("names") String name) {
    assertThat(EntryNames.tidy(name)).doesNotContainPattern("^/|\\\\|(^|/)\\.\\.(/|\\z)");
  }

  @Property(seed = "4", tries = 200)
  void everyStudentComesBackFromEverySystem(
      @ForAll Student.Lms lms,
      @ForAll("people") String name,
      @ForAll @IntRange(min = 1, max = 9_999_999) int id,
      @ForAll boolean late,
      @ForAll("fileNames") String file)
      throws IOException {
    Student student = new Student(lms, Integer.toString(id), name, late);
    Path zip = Files.createTempFile("taba", ".zip");
    Map<String, byte[]> work = Zips.files(file, "class A {}");
    Student other = new Student(lms, "10000000", "other", false);
    try (BatchDownload download =
        SubmissionReader.open(Downloads.write(zip, Map.of(student, work, other, work)))) {
      assertThat(download.entries())
          .extracting(entry -> lms == Student.Lms.NONE ? entry.name() : entry.student().id())
          .containsExactlyInAnyOrder(student.id(), other.id());
      assertThat(download.entries()).allMatch(entry -> entry.read().code().sources().size() == 1);
    } finally {
      Files.delete(zip);
    }
  }
}
