package taba.grader.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import taba.grader.model.Student;

/** Looks up who on a roster a submission may be from, by the surest evidence there is. */
final class RosterIndex {
  enum Evidence {
    ID,
    LOGIN,
    NAME
  }

  record Candidates(Evidence evidence, List<Person> people) {}

  private final Roster roster;
  private final Map<String, List<Person>> byId;
  private final Map<String, List<Person>> byLogin;
  private final Map<String, List<Person>> byName;

  RosterIndex(Roster roster) {
    this.roster = roster;
    byId = index(roster, person -> Stream.of(Names.id(person.id())));
    byLogin = index(roster, Person::loginKeys);
    byName = index(roster, person -> Names.keys(person.name()));
  }

  Candidates find(String submission, Student student) {
    String id = student.id();
    if (id != null && roster.hasIdsOf(student.lms())) {
      // No second try by name: a namesake with another id is another student.
      return new Candidates(Evidence.ID, all(byId, Stream.of(Names.id(id))));
    }
    List<Person> found = all(byLogin, login(submission, student).map(Names::id));
    String name = student.name() == null ? submission : student.name();
    return found.isEmpty()
        ? new Candidates(Evidence.NAME, all(byName, Names.keys(name)))
        : new Candidates(Evidence.LOGIN, found);
  }

  /** The other systems' ids are their own counters, equal to a student number only by chance. */
  private static Stream<String> login(String submission, Student student) {
    return switch (student.lms()) {
      case NONE -> Stream.of(submission);
      case BLACKBOARD, GRADESCOPE -> Stream.ofNullable(student.id());
      case CANVAS, MOODLE, BRIGHTSPACE -> Stream.empty();
    };
  }

  private static List<Person> all(Map<String, List<Person>> index, Stream<String> keys) {
    return keys.flatMap(key -> index.getOrDefault(key, List.of()).stream()).distinct().toList();
  }

  private static Map<String, List<Person>> index(
      Roster roster, Function<Person, Stream<String>> keys) {
    Map<String, List<Person>> index = new HashMap<>();
    for (Person person : roster.people()) {
      keys.apply(person)
          .filter(key -> !key.isEmpty())
          .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>()).add(person));
    }
    return index;
  }
}
