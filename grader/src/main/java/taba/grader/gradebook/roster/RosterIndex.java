package taba.grader.gradebook.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.model.Student;

/** Finds the roster entries that may belong to a submission: by id, else by login, else by name. */
final class RosterIndex {
  enum MatchBasis {
    ID,
    LOGIN,
    NAME
  }

  record Candidates(MatchBasis basis, List<RosterEntry> entries) {}

  private final Roster roster;
  private final Map<String, List<RosterEntry>> byId;
  private final Map<String, List<RosterEntry>> byLogin;
  private final Map<String, List<RosterEntry>> byName;

  RosterIndex(Roster roster) {
    this.roster = roster;
    byId = index(roster, entry -> Stream.of(NameNormalizer.id(entry.id())));
    byLogin = index(roster, RosterEntry::loginKeys);
    byName = index(roster, entry -> NameNormalizer.keys(entry.name()));
  }

  Candidates find(String submission, Student student) {
    String id = student.id();
    if (id != null && roster.hasIdsOf(student.lms())) {
      // No fallback to the name: the same name with another id is another student.
      return new Candidates(MatchBasis.ID, all(byId, Stream.of(NameNormalizer.id(id))));
    }
    List<RosterEntry> found = all(byLogin, login(submission, student).map(NameNormalizer::id));
    String name = student.name() == null ? submission : student.name();
    return found.isEmpty()
        ? new Candidates(MatchBasis.NAME, all(byName, NameNormalizer.keys(name)))
        : new Candidates(MatchBasis.LOGIN, found);
  }

  /** The login to look up. Other systems' ids are internal, and match a login only by chance. */
  private static Stream<String> login(String submission, Student student) {
    return switch (student.lms()) {
      case NONE -> Stream.of(submission);
      case BLACKBOARD, GRADESCOPE -> Stream.ofNullable(student.id());
      case CANVAS, MOODLE, BRIGHTSPACE -> Stream.empty();
    };
  }

  private static List<RosterEntry> all(Map<String, List<RosterEntry>> index, Stream<String> keys) {
    return keys.flatMap(key -> index.getOrDefault(key, List.of()).stream()).distinct().toList();
  }

  private static Map<String, List<RosterEntry>> index(
      Roster roster, Function<RosterEntry, Stream<String>> keys) {
    Map<String, List<RosterEntry>> index = new HashMap<>();
    for (RosterEntry entry : roster.entries()) {
      keys.apply(entry)
          .filter(key -> !key.isEmpty())
          .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry));
    }
    return index;
  }
}
