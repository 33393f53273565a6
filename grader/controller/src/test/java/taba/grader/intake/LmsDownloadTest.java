package taba.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static taba.grader.intake.Zips.files;
import static taba.grader.intake.Zips.zip;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import taba.grader.engine.compile.SampleSources;
import taba.grader.model.Assignment;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;
import taba.grader.model.UsageException;

class LmsDownloadTest {
  private static final String A = "class A {}";
  private static final String NEWER_A = "class A { int newer; }";
  private static final String B = "class B {}";

  private static final String SOLUTION = SampleSources.reverse("Mine", "Helper.same(vs)");
  private static final String HELPER = "package edu; class Helper {}";
  private static final String TEST = "package edu; class MineTest { Reverse r = new Mine(); }";

  @TempDir Path temp;
  private final List<BatchDownload> opened = new ArrayList<>();

  @AfterEach
  void close() {
    opened.forEach(BatchDownload::close);
  }

  private BatchDownload open(Path path) {
    BatchDownload download =
        SubmissionReader.open(path, null, Assignment.of(List.of("reverse"), List.of()));
    opened.add(download);
    return download;
  }

  private BatchDownload open(Object... entries) {
    return open(Zips.write(temp.resolve(opened.size() + ".zip"), zip(files(entries))));
  }

  private static List<String> texts(PackedSubmission entry) {
    return List.copyOf(entry.read().code().sources().values());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void eachSystemsDownloadIsReadPackedUnpackedOrWrapped(Lms lms) {
    Map<String, byte[]> entries =
        Downloads.entries(
            Map.of(
                new Student(lms, "4821", "student-01", false), files("A.java", A, "B.java", B),
                new Student(lms, "4822", "student-01", true),
                    files("Lab (1).jar", zip(files("B.java", B)))));
    Map<String, byte[]> wrapped = new TreeMap<>(files("__MACOSX/._x", "", ".DS_Store", ""));
    entries.forEach((path, bytes) -> wrapped.put("Lab 1 Download/" + path, bytes));
    Path packed = Zips.write(temp.resolve("alone/download.zip"), zip(entries));
    List<Path> forms =
        List.of(
            packed,
            packed.getParent(),
            Zips.unpacked(temp.resolve("unpacked"), entries),
            Zips.write(temp.resolve("wrapped.zip"), zip(wrapped)),
            Zips.unpacked(temp.resolve("wrapped"), wrapped));
    List<String> digests = open(packed).entries().stream().map(PackedSubmission::sha256).toList();
    for (Path form : forms) {
      BatchDownload download = open(form);
      assertThat(download.notes()).isEmpty();
      assertThat(download.entries())
          .extracting(
              e -> e.student().lms(), e -> e.student().id(), e -> e.student().late(), e -> texts(e))
          .containsExactly(
              tuple(lms, "4821", false, List.of(A, B)),
              tuple(lms, "4822", lms == Lms.CANVAS, List.of(B)));
      assertThat(download.entries()).extracting(PackedSubmission::name).doesNotHaveDuplicates();
      assertThat(download.entries()).extracting(PackedSubmission::sha256).isEqualTo(digests);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          student01_4821_90017_A.java                              | CANVAS      | student01  | 4821       | false | A.java
          student01_LATE_4821_90018_A-1.java                       | CANVAS      | student01  | 4821       | true  | A-1.java
          étudiant-01_late_4821_90018_A.java                       | CANVAS      | étudiant-01| 4821       | true  | A.java
          student01_4821_90017_20231234_1_A.java                   | CANVAS      | student01  | 4821       | false | 20231234_1_A.java
          team_3_4821_90017_A.java                                 | CANVAS      | team_3     | 4821       | false | A.java
          team_3_LATE_4821_90017_A.java                            | CANVAS      | team_3     | 4821       | true  | A.java
          anon_x7Kp2_90019_A.java                                  | CANVAS      | anon_x7Kp2 | anon_x7Kp2 | false | A.java
          LATE_anon_x7Kp2_90019_A.java                             | CANVAS      | anon_x7Kp2 | anon_x7Kp2 | true  | A.java
          Student 01_312_assignsubmission_file/src/A.java          | MOODLE      | Student 01 | 312        | false | src/A.java
          Student 01_312_assignsubmission_file_/A.java             | MOODLE      | Student 01 | 312        | false | A.java
          Student 01_312_assignsubmission_file_my_A.java           | MOODLE      | Student 01 | 312        | false | my_A.java
          Default group_assignsubmission_file/A.java               | MOODLE      | Default group |         | false | A.java
          Lab_1_student-01_attempt_2025-03-04-21-07-55_my_A.java   | BLACKBOARD  | student-01 | student-01 | false | my_A.java
          Lab 1_s01_poging_2025-03-04-21-07-55_A.java              | BLACKBOARD  | s01        | s01        | false | A.java
          7301-88120 - Student-01 - Mar 4, 2025 9_07 PM/A.java     | BRIGHTSPACE | Student-01 | 7301       | false | A.java
          7301-88120 - S - 01 - Mar 4, 2025 907 PM - Lab - A.java  | BRIGHTSPACE | S - 01     | 7301       | false | Lab - A.java
          """)
  void namesGiveTheStudentAndTheFile(
      String path, Lms lms, String name, String id, boolean late, String file) {
    assertThat(open(path, A).entries())
        .extracting(
            e -> e.student().lms(),
            PackedSubmission::name,
            e -> e.student().id(),
            e -> e.student().late(),
            e -> e.read().code().sources())
        .containsExactly(tuple(lms, name, id, late, Map.of(file, A)));
  }

  @ParameterizedTest
  @CsvSource({
    "hw_1_20231234_s1.java, hw_1_20235678_s2.java",
    "s1_2025_11_lab.java,   s2_2025_11_lab.java",
    "s1_2025_03_lab.java,   s2_2026_04_lab.java"
  })
  void namesThatOnlyResembleCanvassAreNotMerged(String one, String other) {
    assertThat(open(one, A, other, B).entries())
        .extracting(PackedSubmission::student)
        .containsExactly(Student.UNKNOWN, Student.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mar 4, 2025 1159 AM       | Mar 4, 2025 1201 PM
          Mar 4, 2025 1230 AM       | Mar 4, 2025 1_05 AM
          Mar 4, 2025 907 PM        | Mar 4, 2025 10:02 PM
          Mar 9, 2025 907 PM        | Mar 10, 2025 907 AM
          Mar 30, 2025 907 PM       | Apr 1, 2025 907 AM
          Dec 31, 2025 907 PM       | Jan 1, 2026 907 AM
          28 February, 2025 2107    | 1 March, 2025 0907
          30 janv. 2025 21 h 07     | 2 févr. 2025 9 h 07
          2025-03-04 907            | 2025-03-04 2107
          """)
  void brightspacesNewestAttemptCounts(String older, String newer) {
    String start = "7301-88120 - student-01 - ";
    BatchDownload download = open(start + older + "/A.java", A, start + newer + "/A.java", NEWER_A);
    assertThat(download.entries()).extracting(e -> texts(e)).containsExactly(List.of(NEWER_A));
    assertThat(download.entries().get(0).notes())
        .containsExactly("Of 2 attempts the newest (" + newer + ") counts.");
  }

  @ParameterizedTest
  @CsvSource({
    "4821_99_Lab.java, 4821_100_Lab-1.java, true",
    "4821_99_Lab.java, 4821_100_Lab.java, true",
    "4821_99_One.java, LATE_4821_100_Two.java, true",
    "4821_99_ex-1.java, 4821_100_ex-2.java, false"
  })
  void canvassNewestUploadCounts(String first, String second, boolean replaces) {
    BatchDownload download =
        open("student01_" + first, A, "student01_" + second, replaces ? NEWER_A : B);
    assertThat(download.entries())
        .extracting(e -> texts(e))
        .containsExactly(replaces ? List.of(NEWER_A) : List.of(A, B));
    assertThat(download.entries().get(0).notes()).hasSize(replaces ? 1 : 0);
    assertThat(download.notes()).as("the summary shows each submission's own notes").isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          student01_4821_99_Lab.zip                      | student01_4821_100_Lab-2.zip
          student01_4821_99_Lab.zip                      | student01_LATE_4821_100_More.zip
          7301-88120 - S - Mar 4, 2025 907 PM/Lab.zip    | 7301-88120 - S - Mar 4, 2025 911 PM/Lab.zip
          """)
  void uploadsThatShareNoClassAreParts(String first, String second) {
    assertThat(open(first, zip(files("A.java", A)), second, zip(files("B.java", B))).entries())
        .singleElement()
        .satisfies(e -> assertThat(texts(e)).containsExactlyInAnyOrder(A, B));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7301-88120 - S - Mar 4, 2025 907 PM/A.java       | 7301-88120 - S - Mar 5, 2025 911 PM/notes.txt
          Lab_s_attempt_2025-03-04-21-07-00_A.java         | Lab_s_attempt_2025-03-05-21-11-00_notes.txt
          """)
  void aLaterUploadWithoutCodeReplacesNeitherTheCodeNorItsTime(String code, String note) {
    PackedSubmission entry = open(code, A, note, "Sorry about the tabs.").entries().get(0);
    assertThat(texts(entry)).containsExactly(A);
    assertThat(entry.handedIn()).hasToString("2025-03-04 21:07");
    assertThat(entry.notes()).singleElement().asString().contains("holds no solution");
  }

  private static final String EARLIER_AND_LATER =
      """
      s_4821_99_Lab.zip                           | s_LATE_4821_100_Lab-1.zip
      7301-88120 - S - Mar 4, 2025 907 PM/Lab.zip | 7301-88120 - S - Mar 8, 2025 911 PM/Lab.zip
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          EARLIER_AND_LATER
              + "L_s_attempt_2025-03-04-21-07-00_Lab.zip | L_s_attempt_2025-03-08-21-11-00_Lab.zip")
  void norDoesOneWithCodeButNoSolution(String earlier, String later) {
    byte[] work = zip(files("Mine.java", SOLUTION, "Helper.java", HELPER, "MineTest.java", TEST));
    String stub = SampleSources.reverse("Mine", "null");
    for (Map<String, byte[]> other :
        List.of(
            files("MineTest.java", TEST, "Helper.java", HELPER),
            files("Mine.java", stub),
            files(
                "Mine.class",
                SampleSources.compile(Map.of("Mine.java", stub)).classes().get("edu/Mine")),
            files("Mine.java", "class Mine implements Convolve {}"))) {
      PackedSubmission entry = open(earlier, work, later, zip(other)).entries().get(0);
      assertThat(texts(entry)).containsExactlyInAnyOrder(SOLUTION, HELPER, TEST);
      assertOnTime(entry, true);
      assertThat(entry.notes()).singleElement().asString().contains("holds no solution");
    }
    String wrong = SampleSources.reverse("Mine", "vs");
    byte[] built = SampleSources.compile(Map.of("Mine.java", wrong)).classes().get("edu/Mine");
    for (Map<String, byte[]> other :
        List.of(files("Mine.java", wrong), files("Mine.class", built))) {
      PackedSubmission entry = open(earlier, work, later, zip(other)).entries().get(0);
      assertThat(texts(entry)).doesNotContain(SOLUTION);
      assertOnTime(entry, false);
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = EARLIER_AND_LATER)
  void aClassThatTheSolutionLackedCountsWithItsOwnTime(String earlier, String later) {
    PackedSubmission entry =
        open(
                earlier,
                zip(files("Mine.java", SOLUTION, "MineTest.java", TEST)),
                later,
                zip(files("Helper.java", HELPER, "MineTest.java", TEST)))
            .entries()
            .get(0);
    assertThat(texts(entry)).contains(SOLUTION, HELPER);
    assertOnTime(entry, false);
  }

  private static void assertOnTime(PackedSubmission entry, boolean onTime) {
    assertThat(entry.student().late() || String.valueOf(entry.handedIn()).startsWith("2025-03-08"))
        .as("late")
        .isEqualTo(!onTime);
  }

  @Test
  void blackboardsUsernamesAreFoundWithoutAnyReceipt() {
    String rest = "_attempt_2025-03-04-21-07-55_A.java";
    assertThat(open("Lab 3_aone" + rest, A, "Lab 3_btwo" + rest, B).entries())
        .extracting(e -> e.student().id())
        .containsExactly("aone", "btwo");
  }

  @Test
  void brightspaceMayGiveALoginAndOneNumberToTwoNames() {
    String date = "- Mar 4, 2025 907 PM - A.java";
    BatchDownload download =
        open(
            "7301-88120 - N0002025 - Student One" + date, A, "7301-88120 - Student Two " + date, B);
    assertThat(download.entries())
        .extracting(PackedSubmission::name, e -> e.student().login())
        .containsExactly(tuple("Student One", "N0002025"), tuple("Student Two", null));
    assertThat(download.notes()).singleElement().asString().contains("the same number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s_312_assignsubmission_onlinetext/onlinetext.html | <p>My class A {is} here</p><pre><code>class A&lt;T&gt; {}</code></pre><p>Bye :}</p>
          s_312_assignsubmission_onlinetext_onlinetext.html | <p>Hello,<br />class&nbsp;A&lt;T&gt; {}<br />Bye</p>
          student01_4821_text.html                          | <div><p><span>class</span> A&lt;T&gt; {}</p></div>
          """)
  void sourcePastedAsTextIsRead(String name, String page) {
    assertThat(texts(open(name, page).entries().get(0))).containsExactly("class A<T> {}\n");
  }

  @Test
  void aDateThatCouldMeanTwoDaysIsPointedOut() {
    PackedSubmission entry =
        open("7301-88120 - student-01 - 03-04-2025 907/A.java", A).entries().get(0);
    assertThat(entry.notes()).singleElement().asString().contains("was not understood");
  }

  @Test
  void blackboardsReceiptsSettleUsernamesAndFileNames() {
    String older = "Lab_1_student_01_attempt_2025-03-04-21-07-55";
    String newer = "Lab_1_student_01_attempt_2025-03-05-08-00-00";
    BatchDownload download =
        open(
            older + "_A.java",
            A,
            newer + "_Bc3a9.java",
            B,
            newer + ".txt",
            "Naam: Student 01 (student_01)\r\nBestanden:\r\n\tOorspronkelijk: Bé.java\r\n"
                + ("\tBestandsnaam: " + newer + "_Bc3a9.java\r\n"),
            "Lab_1_student_02_attempt_2025-03-04-21-07-55_A.java",
            A);
    assertThat(download.entries())
        .extracting(PackedSubmission::student, e -> e.read().code().sources())
        .containsExactly(
            tuple(
                new Student(Lms.BLACKBOARD, "student_01", "Student 01", false),
                Map.of("Bé.java", B)),
            tuple(new Student(Lms.BLACKBOARD, "student_02", null, false), Map.of("A.java", A)));

    assertThat(download.entries().get(1).notes()).singleElement().asString().contains("no receipt");
    assertThat(download.entries().get(0).read().notes())
        .singleElement()
        .asString()
        .contains("08-00-00");
  }

  @Test
  void aStudentWhoHandedInNoFileStillGetsAReport() {
    for (String name :
        List.of(
            "student01_4821_text.html",
            "student-01_312_assignsubmission_onlinetext/onlinetext.html",
            "Lab 1_student-01_attempt_2025-03-04-21-07-55.txt")) {
      PackedSubmission entry = open(name, "<html>").entries().get(0);
      assertThat(entry.student().id()).isNotNull();
      assertThat(entry.read().unreadable()).contains("Hand in a JAR");
    }
  }

  @Test
  void aFileAddedToADownloadIsGradedAndPointedOut() {
    BatchDownload download =
        open("student01_4821_90017_A.java", A, "student-02.java", B, "roster.csv", "ID");
    assertThat(download.entries())
        .extracting(PackedSubmission::name)
        .containsExactly("student-02", "student01");
    assertThat(download.notes()).hasSize(2);
    assertThat(String.join("", download.notes())).contains("roster.csv", "student-02.java");
  }

  @Test
  void gradescopesGroupsAndGapsAreAccountedFor() {
    String metadata =
        """
        submission_9:
          :submitters:
          - {":name": student-01, ":sid": 007, ":email": a@example.edu}
        submission_10:
          :results: &1 !ruby/hash:ActiveSupport::HashWithIndifferentAccess
            output: "%s"
          :submitters:
          - {":name": student-01, ":sid": 007, ":email": a@example.edu}
          - :name: student-02
            :sid:
          :history:
          - :results: *1
        submission_11:
          :submitters:
          - :name: student-03
        """
            .formatted("a long line ".repeat(300_000));
    BatchDownload download =
        open(
            "submission_metadata.yml", metadata,
            "submission_9/A.java", A,
            "submission_10/B.java", B,
            "submission_12/A.java", A);
    assertThat(download.entries())
        .extracting(PackedSubmission::name, e -> e.student().id(), e -> texts(e))
        .containsExactly(
            tuple("student-01", "007", List.of(B)),
            tuple("student-02", null, List.of(B)),
            tuple("student-03", null, List.of()),
            tuple("submission_12", null, List.of(A)));
    assertThat(download.entries().get(0).student().login()).isEqualTo("a@example.edu");
    assertThat(download.entries().get(1).notes())
        .containsExactly("Handed in by a group: student-01, student-02.");
    assertThat(download.entries().get(2).notes())
        .singleElement()
        .asString()
        .contains("that folder is missing");
  }

  @Test
  void damagedGradescopeMetadataIsAUsageError() {
    assertThatThrownBy(
            () -> open("submission_metadata.yml", "submission_1: [", "submission_1/A.java", A))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("submission_metadata.yml that cannot be read near line 1");
  }
}
