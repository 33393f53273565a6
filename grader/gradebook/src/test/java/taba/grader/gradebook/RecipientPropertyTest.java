package taba.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.roster.ExportMessages;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsPaths;

/**
 * No export gives anyone a score that is not theirs. Each seed makes a course whose ids, numbers
 * and group numbers all come from one small range, with namesakes, and teams named like students.
 */
@Tag("slow")
class RecipientPropertyTest {
  private static final int SEEDS = 20;
  private static final int SIZE = 8;
  private static final List<String> NAMES =
      List.of(
          "Test One",
          "Test One",
          "One Test",
          "Tëst Two",
          "Test Two",
          "Test Three",
          "Test Four",
          "Test Five",
          "Test Six",
          "Test Seven",
          "Test Eight");
  private static final List<String> TEAMS =
      List.of("Test_One", "Participant", "Test & Test", "Team 1", "Team_1", "Team 1.2", "Team 12");

  enum Source {
    CANVAS,
    MOODLE,
    MOODLE_BLIND,
    MOODLE_TEAMS,
    MOODLE_BLIND_TEAMS,
    BLACKBOARD,
    BRIGHTSPACE,
    GRADESCOPE,
    LOGINS,
    NUMBERS,
    NAMES
  }

  /** A test account. Its score is null if it handed in nothing. */
  private record Account(int id, int number, String login, String name, int team, String score) {
    String email() {
      return login + "@example.edu";
    }
  }

  @TempDir Path folder;
  private final List<Account> accounts = new ArrayList<>();
  private final List<String> teams = new ArrayList<>();
  private Source source;

  static Stream<Arguments> everyScoreGoesToItsAuthorOrIsListed() {
    return Stream.of(Source.values())
        .flatMap(
            source ->
                Stream.of(ExportFormat.values())
                    .filter(format -> applies(source, format))
                    .map(format -> Arguments.of(source, format)));
  }

  /** Anonymous work and teams' names mean something only on Moodle's own worksheet. */
  private static boolean applies(Source source, ExportFormat format) {
    return !source.name().startsWith("MOODLE_")
        || List.of(ExportFormat.MOODLE, ExportFormat.MOODLE_FEEDBACK, ExportFormat.CSV)
            .contains(format);
  }

  @ParameterizedTest
  @MethodSource
  void everyScoreGoesToItsAuthorOrIsListed(Source from, ExportFormat format) throws IOException {
    source = from;
    int exported = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Exports exports = course(new Random(seed));
      Map<Account, String> given = Map.of();
      try {
        given = export(exports, format);
      } catch (UsageException nothing) {
        exports.summary = nothing.getMessage();
        assertThat(exports.summary).startsWith("No submission can be exported");
      }
      for (Map.Entry<Account, String> grade : given.entrySet()) {
        assertThat(grade.getValue())
            .as("seed %s: %s", seed, exports.summary)
            .isEqualTo(grade.getKey().score);
      }
      for (SubmissionScore scored : exports.standings) {
        if (!given.containsValue(scored.score().toString())) {
          assertThat(exports.summary)
              .as("seed %s", seed)
              .contains(ExportMessages.withScore(scored));
        }
      }
      exported += given.size();
    }
    assertThat(exported).as("refusing everything would not do").isGreaterThan(SEEDS);
  }

  private boolean inTeams() {
    return source.name().endsWith("TEAMS");
  }

  private Exports course(Random random) throws IOException {
    accounts.clear();
    teams.clear();
    teams.addAll(shuffled(TEAMS, random));
    List<Integer> range = IntStream.rangeClosed(1, SIZE + 2).boxed().toList();
    List<Integer> ids = shuffled(range, random);
    List<Integer> numbers = shuffled(range, random);
    List<Integer> logins = shuffled(range, random);
    List<String> names = shuffled(NAMES, random);
    for (int at = 0; at < SIZE; at++) {
      int team = 1 + random.nextInt(4);
      boolean idle = inTeams() ? team == 4 : at > 0 && random.nextInt(4) == 0;
      accounts.add(
          new Account(
              ids.get(at),
              numbers.get(at),
              "s" + logins.get(at),
              names.get(at),
              team,
              idle ? null : "" + (inTeams() ? team : at + 1)));
    }
    Exports exports = new Exports(folder);
    Files.createDirectories(folder.resolve("reports"));
    Set<String> scores = new HashSet<>();
    Set<String> taken = new HashSet<>();
    for (Account one : accounts) {
      if (one.score != null && scores.add(one.score)) {
        String label =
            switch (source) {
              case LOGINS -> one.login;
              case NUMBERS -> "" + one.number;
              case NAMES -> one.name;
              default -> "report" + one.score;
            };
        String name = taken.add(label) ? label : label + "-2";
        exports.add(name, student(one, random), one.score);
        Files.writeString(new ResultsPaths(folder).page(name), one.score);
      }
    }
    return exports;
  }

  private Student student(Account one, Random random) {
    return switch (source) {
      case CANVAS ->
          new Student(
              Lms.CANVAS, "" + one.id, one.name.toLowerCase(Locale.ROOT).replace(" ", ""), false);
      case MOODLE -> new Student(Lms.MOODLE, "" + one.id, one.name, false);
      case MOODLE_BLIND -> new Student(Lms.MOODLE, "" + one.id, "Participant", false);
      case MOODLE_TEAMS, MOODLE_BLIND_TEAMS ->
          new Student(
              Lms.MOODLE,
              "" + one.team,
              teams.get(one.team).replace('_', ' ').replace("&", "amp;"),
              false);
      case BLACKBOARD -> new Student(Lms.BLACKBOARD, one.login, one.name, false);
      case BRIGHTSPACE ->
          new Student(
              Lms.BRIGHTSPACE,
              "" + one.id,
              one.name,
              false,
              random.nextBoolean() ? one.login : null);
      case GRADESCOPE ->
          new Student(
              Lms.GRADESCOPE,
              random.nextBoolean() ? "" + one.number : null,
              one.name,
              false,
              one.email());
      case LOGINS, NUMBERS, NAMES -> Student.UNKNOWN;
    };
  }

  /** Exports, and reads the file as the receiving system would. */
  private Map<Account, String> export(Exports exports, ExportFormat format) throws IOException {
    byte[] upload = exports.bytes(format, roster(format).getBytes(UTF_8));
    Map<Account, String> given = new HashMap<>();
    for (Account one : accounts) {
      received(one, format, upload, exports.out())
          .filter(cell -> !cell.isEmpty())
          .forEach(score -> assertThat(given.put(one, score)).isNull());
    }
    return given;
  }

  private Stream<String> received(Account one, ExportFormat format, byte[] upload, Path file)
      throws IOException {
    List<List<String>> rows =
        new String(upload, UTF_8).lines().map(line -> List.of(line.split(",", -1))).toList();
    return switch (format) {
      case CANVAS, MOODLE, BLACKBOARD, BRIGHTSPACE -> {
        List<String> row = rows.get(1 + accounts.indexOf(one));
        yield Stream.of(row.get(row.size() - 2));
      }
      case CSV ->
          rows.stream().filter(row -> row.get(7).equals(one.email())).map(row -> row.get(4));
      case CANVAS_JSON ->
          Stream.of(
              new ObjectMapper()
                  .readTree(upload)
                  .at("/grade_data/" + one.id + "/posted_grade")
                  .asText());
      case LTI ->
          new ObjectMapper()
              .readTree(upload).findParents("userId").stream()
                  .filter(score -> score.get("userId").asText().equals("" + one.id))
                  .map(score -> score.get("scoreGiven").asText());
      case MOODLE_FEEDBACK ->
          UploadsTest.unzipped(file).entrySet().stream()
              .filter(entry -> entry.getKey().contains("_" + (inTeams() ? one.team : one.id) + "_"))
              .map(Map.Entry::getValue);
    };
  }

  private String roster(ExportFormat format) {
    return switch (format) {
      case CANVAS, CANVAS_JSON ->
          table(
              "Student,ID,SIS User ID,SIS Login ID,Section,Lab 3 (1),x",
              a -> List.of(a.name, a.id, a.number, a.email(), "s", "", ""));
      case BLACKBOARD ->
          table(
              "Last Name,First Name,Username,Student ID,Lab 3 |1,x",
              a -> List.of(a.name, "", a.login, a.number, "", ""));
      case BRIGHTSPACE ->
          table(
              "OrgDefinedId,Username,Last Name,Email,Lab 3 Points Grade,x",
              a -> List.of(a.number, a.login, a.name, a.email(), "", "#"));
      case LTI ->
          table(
              "userId,username,email,name",
              a -> List.of(a.id, source == Source.NUMBERS ? a.number : a.login, a.email(), a.name));
      case MOODLE, MOODLE_FEEDBACK, CSV -> {
        // The anonymous worksheets have no names. An address stays in them, to read the CSV by.
        boolean blind = source.name().contains("BLIND");
        yield table(
            "Identifier,"
                + (blind ? "x" : "Full name")
                + ",ID number,Email address,Status,"
                + (inTeams() ? "Group" : "y")
                + ",Grade,Maximum grade",
            a ->
                List.of(
                    "Participant " + a.id,
                    blind ? "" : a.name,
                    a.number,
                    a.email(),
                    a.score == null ? "No submission" : "Submitted for grading",
                    inTeams() ? teams.get(a.team) : "",
                    "",
                    20));
      }
    };
  }

  private String table(String header, Function<Account, List<Object>> row) {
    return accounts.stream()
        .map(one -> row.apply(one).stream().map(String::valueOf).collect(joining(",")))
        .collect(joining("\n", header + "\n", "\n"));
  }

  private static <T> List<T> shuffled(List<T> items, Random random) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
