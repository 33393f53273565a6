package taba.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static taba.grader.intake.Zips.files;
import static taba.grader.intake.Zips.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.model.Submission;
import taba.grader.model.UsageException;

class PlainFolderTest {
  private static final String A = "class A {}";
  private static final byte[] JAR = zip(files("A.java", A));

  @TempDir Path temp;

  private static List<String> names(Path path) {
    try (BatchDownload download = SubmissionReader.open(path)) {
      return download.entries().stream().map(PackedSubmission::name).toList();
    }
  }

  private Path packed(Object... entries) {
    return Zips.write(temp.resolve("class.zip"), zip(files(entries)));
  }

  private static void assertRefused(Path path, String cause) {
    assertThatThrownBy(() -> SubmissionReader.open(path).close())
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(path.toString())
        .hasMessageContaining(cause);
  }

  @Test
  void everyEntryIsASubmissionOrANoteOrLitter() {
    Zips.unpacked(
        temp,
        files(
            "s1.jar",
            JAR,
            "s2.jar.zip",
            JAR,
            "s3.v2/src/A.java",
            A,
            "s4.java",
            A,
            "s5.pdf",
            "%PDF-",
            "README.md",
            "",
            ".DS_Store",
            "",
            "._s1.jar",
            "",
            "Thumbs.db",
            ""));
    try (BatchDownload download = SubmissionReader.open(temp)) {
      assertThat(download.entries())
          .extracting(PackedSubmission::name)
          .containsExactly("s1", "s2", "s3.v2", "s4", "s5");
      assertThat(download.notes())
          .containsExactly("README.md is not a submission, and was not graded.");
    }
  }

  @Test
  void namesakesAreKeptApartAndPointedOut() {
    try (BatchDownload download =
        SubmissionReader.open(
            packed(
                "s1.zip",
                JAR,
                "S1.jar",
                JAR,
                "s1-2.jar",
                JAR,
                "con.jar",
                JAR,
                "e\u0301:.jar",
                JAR))) {
      assertThat(download.entries())
          .extracting(PackedSubmission::name)
          .containsExactly("S1", "_con", "s1-2", "s1-3", "é_");
      assertThat(download.notes()).hasSize(3).contains("s1.zip is reported as s1-3.");
    }
  }

  @Test
  void aZippedFolderIsItsContents() {
    assertThat(names(packed("class/s1.jar", JAR, "class/s2/A.java", A)))
        .containsExactly("s1", "s2");
    assertThat(names(packed("class/s1.java", A, "class/s2.java", A))).containsExactly("s1", "s2");
    assertThat(names(packed("class/s1/A.java", A, "class/s1/B.java", "class B {}")))
        .containsExactly("s1");
    assertThat(names(packed("s1/src/A.java", A, "s1/lab.jar", JAR))).containsExactly("s1");
  }

  @Test
  void aFolderOfOneFolderIsOneSubmissionWithAWarning() {
    try (BatchDownload download =
        SubmissionReader.open(Zips.unpacked(temp, files("s1/a.jar", JAR, "s1/b.jar", JAR)))) {
      assertThat(download.entries()).extracting(PackedSubmission::name).containsExactly("s1");
      assertThat(download.notes()).singleElement().asString().contains("graded as one submission");
    }
  }

  @Test
  void aZipMayHaveLegacyNames() {
    byte[] zip =
        zip(files("class\\étudiant-1.jar", JAR, "class\\s2.jar", JAR), Charset.forName("IBM437"));
    assertThat(names(Zips.write(temp.resolve("class.zip"), zip)))
        .containsExactly("s2", "étudiant-1");
  }

  @Test
  void theDigestIsTheFilesOwnOrCoversNamesAndContents() {
    assertThat(
            SubmissionReader.single(Zips.write(temp.resolve("A.java"), new byte[] {'a', 'b', 'c'}))
                .sha256())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    List<String> digests;
    try (BatchDownload download =
        SubmissionReader.open(
            packed(
                "1/A.java",
                A,
                "1/B.java",
                "",
                "2/B.java",
                "",
                "2/A.java",
                A,
                "2/.DS_Store",
                "x",
                "3/A.java",
                A,
                "3/C.java",
                "",
                "4/A.java",
                A,
                "4/B.java",
                " "))) {
      digests = download.entries().stream().map(PackedSubmission::sha256).toList();
    }
    assertThat(digests.get(0)).isEqualTo(digests.get(1));
    assertThat(digests.subList(1, 4)).doesNotHaveDuplicates();
  }

  @Test
  void entriesCanBeReadFromManyThreads() {
    Map<String, byte[]> entries = new TreeMap<>();
    for (int student = 0; student < 300; student++) {
      entries.put("s" + student + ".jar", zip(files("A.java", "class s" + student + " {}")));
    }
    try (BatchDownload download =
        SubmissionReader.open(Zips.write(temp.resolve("class.zip"), zip(entries)))) {
      assertThat(download.entries().parallelStream().map(PackedSubmission::read))
          .hasSize(300)
          .allMatch(
              read -> read.code().sources().get("A.java").equals("class " + read.name() + " {}"));
    }
  }

  @Test
  void whatIsNoClassIsAUsageError() {
    assertRefused(temp, "holds no submissions");
    assertRefused(temp.resolve("absent"), "no such file");
    assertRefused(
        Zips.write(temp.resolve("a.rar"), new byte[] {'R', 'a', 'r', '!'}), "is a RAR archive");
    assertRefused(Zips.write(temp.resolve("a.zip"), Arrays.copyOf(JAR, 60)), "truncated");
    assertRefused(packed("META-INF/MANIFEST.MF", "", "edu/A.class", ""), "taba check");
    assertRefused(packed("pom.xml", "", "src/A.java", A), "taba check");
    assertThatThrownBy(() -> SubmissionReader.single(temp.resolve("absent")))
        .isInstanceOf(UsageException.class);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreNotFollowedOutOfASubmission() throws IOException {
    Path other = Zips.unpacked(temp.resolve("other"), files("B.java", "class B {}"));
    Path mine = Zips.unpacked(temp.resolve("mine"), files("A.java", A));
    Files.createSymbolicLink(mine.resolve("B.java"), other.resolve("B.java"));
    Files.createSymbolicLink(mine.resolve("folder"), other);
    Files.createSymbolicLink(mine.resolve("loop"), mine);
    Submission submission = SubmissionReader.single(mine).read();
    assertThat(submission.code().sources()).containsOnlyKeys("A.java");
    assertThat(submission.notes()).hasSize(2).allMatch(note -> note.contains("was not followed"));
  }
}
