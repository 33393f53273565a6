package taba.grader.gradebook.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.moodle.MoodleNames;
import taba.grader.gradebook.moodle.MoodleWord;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;

/**
 * Finds the roster entries that a submission may belong to. A key is compared only with keys of its
 * own kind, since one student's number is often another's id.
 */
final class RosterIndex {
  enum MatchBasis {
    TIE,
    ID,
    TEAM,
    LOGIN,
    NAME
  }

  /**
   * The entries found.
   *
   * @param doubt why they may be the wrong ones; empty if there is no such reason
   */
  record Candidates(MatchBasis basis, List<RosterEntry> entries, String doubt) {
    Candidates(MatchBasis basis, List<RosterEntry> entries) {
      this(basis, entries, "");
    }

    Candidates doubtedIf(boolean doubtful, String why) {
      return doubtful && !entries.isEmpty() ? new Candidates(basis, entries, why) : this;
    }
  }

  private final Roster roster;
  private final Map<String, List<RosterEntry>> byId;
  private final Map<String, List<RosterEntry>> byLogin;
  private final Map<String, List<RosterEntry>> byMailbox;
  private final Map<String, List<RosterEntry>> byNumber;
  private final Map<String, List<RosterEntry>> byName;
  private final Map<String, List<RosterEntry>> byTeam;

  RosterIndex(Roster roster) {
    this.roster = roster;
    byId = index(entry -> Stream.of(NameNormalizer.id(entry.id())));
    byLogin = index(entry -> entry.logins().stream().map(NameNormalizer::id));
    byMailbox =
        index(
            entry -> entry.email().stream().map(e -> NameNormalizer.id(e.replaceFirst("@.*", ""))));
    byNumber = index(entry -> entry.numbers().stream().map(NameNormalizer::id));
    byName = index(entry -> NameNormalizer.keys(entry.name()));
    byTeam =
        index(
            entry ->
                Stream.of(roster.team(entry)).filter(t -> !t.isEmpty()).map(MoodleNames::teamKey));
  }

  /** By a key that the instructor typed, which must be one student's whatever its kind. */
  List<RosterEntry> byKey(String key) {
    if (roster.hasIdsOf(Lms.MOODLE) && MoodleNames.isIdentifier(key)) {
      return union(get(byId, MoodleNames.participant(key).orElse("")), get(byLogin, key));
    }
    return union(get(byId, key), get(byLogin, key), get(byMailbox, key), get(byNumber, key));
  }

  /** Whether the download's own id says who it is on this roster. */
  boolean knowsIdOf(Student student) {
    return roster.hasIdsOf(student.lms()) && (student.id() != null || student.lms() == Lms.MOODLE);
  }

  Candidates find(String submission, Student student) {
    if (knowsIdOf(student)) {
      // No fallback to the name: the same name with another id is another student.
      return student.lms() == Lms.MOODLE
          ? inMoodle(student)
          : new Candidates(MatchBasis.ID, get(byId, student.id()));
    }
    String name = student.name() == null ? submission : student.name();
    List<RosterEntry> named = all(byName, NameNormalizer.keys(name));
    if (student.lms() == Lms.NONE) {
      return byFolderName(submission, named);
    }
    List<RosterEntry> found = byOwnKeys(student);
    if (!found.isEmpty()) {
      return new Candidates(MatchBasis.LOGIN, found);
    }
    boolean nameless =
        student.name() == null || (student.lms() == Lms.MOODLE && MoodleWord.PARTICIPANT.is(name));
    return new Candidates(MatchBasis.NAME, nameless ? List.of() : named)
        .doubtedIf(
            named.stream().anyMatch(entry -> hasOtherKey(entry, student)),
            "has another login or number than");
  }

  /** A folder's name may be any kind of key, so it must fit only one student as any of them. */
  private Candidates byFolderName(String folder, List<RosterEntry> named) {
    List<RosterEntry> keyed =
        union(get(byLogin, folder), get(byMailbox, folder), get(byNumber, folder));
    return new Candidates(
            keyed.isEmpty() ? MatchBasis.NAME : MatchBasis.LOGIN,
            union(keyed, named, get(byId, folder)))
        .doubtedIf(keyed.isEmpty() && named.isEmpty(), "may only by chance be the LMS's id of");
  }

  private List<RosterEntry> byOwnKeys(Student student) {
    String id = student.id();
    String login = student.login();
    return switch (student.lms()) {
      case BLACKBOARD -> {
        List<RosterEntry> exact = get(byLogin, id);
        yield exact.isEmpty() ? withoutUsername(get(byMailbox, id)) : exact;
      }
      case GRADESCOPE ->
          union(
              get(byNumber, id),
              get(byLogin, login),
              id == null || id.matches("\\d+")
                  ? List.of()
                  : union(get(byLogin, id), withoutUsername(get(byMailbox, id))));
      case BRIGHTSPACE -> union(get(byLogin, login), get(byNumber, login));
      case CANVAS, MOODLE, NONE -> get(byLogin, login);
    };
  }

  /** The start of an address stands for the username only where the roster has none. */
  private static List<RosterEntry> withoutUsername(List<RosterEntry> entries) {
    return entries.stream().filter(entry -> entry.username().isEmpty()).toList();
  }

  /** Whether the entry has a key of a kind that the student has too, which did not match. */
  private static boolean hasOtherKey(RosterEntry entry, Student student) {
    boolean numbered = !entry.numbers().isEmpty();
    return switch (student.lms()) {
      case BLACKBOARD -> entry.username().isPresent();
      case GRADESCOPE ->
          (student.id() != null && numbered)
              || (student.login() != null && entry.email().isPresent());
      case BRIGHTSPACE -> student.login() != null && numbered && entry.username().isPresent();
      case CANVAS, MOODLE, NONE -> false;
    };
  }

  /** The number in a Moodle download is a participant's or a group's, and the two overlap. */
  private Candidates inMoodle(Student student) {
    String name = Objects.requireNonNullElse(student.name(), "");
    if (!byTeam.isEmpty()) {
      List<RosterEntry> members = byTeam.getOrDefault(MoodleNames.teamKey(name), List.of());
      // Members share their team's name and submission, so rows that differ are of two teams.
      long teams =
          members.stream()
              .map(
                  m ->
                      roster.team(m)
                          + roster.status(m).map(s -> s.text() + s.handedIn()).orElse(""))
              .distinct()
              .count();
      return new Candidates(MatchBasis.TEAM, members)
          .doubtedIf(
              members.stream()
                  .flatMap(m -> roster.status(m).stream())
                  .anyMatch(s -> s.state() == MoodleWord.NO_SUBMISSION),
              "has the name of a team that, by the worksheet, handed in nothing:")
          .doubtedIf(teams > 1, "has the name of more than one team:");
    }
    List<RosterEntry> found = get(byId, student.id());
    return new Candidates(MatchBasis.ID, found)
        .doubtedIf(
            found.stream().noneMatch(entry -> isParticipant(entry, name)),
            "may be a team: it has the number but not the name of");
  }

  private boolean isParticipant(RosterEntry entry, String name) {
    String anonymous = NameNormalizer.folded(name) + entry.id();
    boolean garbled = roster.sheet().saved().guessed() && !entry.name().matches("[ -~&&[^?]]*");
    return MoodleWord.PARTICIPANT.is(name)
        || (!name.isEmpty() && NameNormalizer.folded(entry.row().get(0)).equals(anonymous))
        || MoodleNames.samePerson(name, entry.name())
        || (garbled && !name.matches("[ -~]*"));
  }

  private static List<RosterEntry> get(Map<String, List<RosterEntry>> index, @Nullable String key) {
    return all(index, Stream.ofNullable(key).map(NameNormalizer::id));
  }

  private static List<RosterEntry> all(Map<String, List<RosterEntry>> index, Stream<String> keys) {
    return keys.flatMap(key -> index.getOrDefault(key, List.of()).stream()).distinct().toList();
  }

  @SafeVarargs
  private static List<RosterEntry> union(List<RosterEntry>... lists) {
    return Stream.of(lists).flatMap(List::stream).distinct().toList();
  }

  private Map<String, List<RosterEntry>> index(Function<RosterEntry, Stream<String>> keys) {
    Map<String, List<RosterEntry>> index = new HashMap<>();
    for (RosterEntry entry : roster.entries()) {
      keys.apply(entry)
          .filter(key -> !key.isEmpty())
          .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry));
    }
    return index;
  }
}
