package taba.grader.gradebook.policy;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.SpellingSuggester;
import taba.grader.gradebook.moodle.MoodleNames;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.model.Student;
import taba.grader.model.Student.Lms;
import taba.grader.support.Numbers;

/** Finds the submission that each row of the adjustments means, and checks the rows. */
final class AdjustmentResolver {
  /**
   * A student who gets a submission's score.
   *
   * @param line of the row that ties the student to it; 0 if a roster does
   */
  record Member(String key, int line, @Nullable ListedStudent listed) {}

  /** A row, for one member of a group or, if that is null, for the whole submission. */
  record ResolvedRow(Adjustment row, @Nullable Member member) {}

  private record Target(String submission, @Nullable Member member) {}

  private static final Target NO_SUBMISSION = new Target("", null);

  private final Map<String, List<Member>> members = new HashMap<>();
  private final Map<String, List<ResolvedRow>> rows = new HashMap<>();
  private final Map<String, Set<Target>> byKey = new HashMap<>();
  private final Map<String, Set<Target>> byName = new HashMap<>();
  private final Map<String, Set<Target>> bySubmission = new HashMap<>();
  private final Map<String, Set<ListedStudent>> listed = new HashMap<>();
  private final SortedMap<Integer, String> errors = new TreeMap<>();
  private final Map<String, BigDecimal> maxima;

  /** False in a sync, which has no such option. */
  private final boolean takesRoster;

  /** Resolves the adjustments, given each exercise's points by its id. */
  AdjustmentResolver(StoredPolicy storedPolicy, Map<String, BigDecimal> maxima) {
    this.maxima = maxima;
    this.takesRoster = storedPolicy.submissions().stream().allMatch(facts -> facts.lms() == null);
    List<Adjustment> all =
        storedPolicy.adjustments() == null ? List.of() : storedPolicy.adjustments().rows();
    storedPolicy.submissions().forEach(this::indexSubmission);
    Stream.concat(
            storedPolicy.others().stream(),
            storedPolicy.submissions().stream().flatMap(s -> s.authors().stream()))
        .forEach(one -> one.keys().forEach(key -> put(listed, NameNormalizer.id(key), one)));
    all.stream().filter(row -> !row.submission().isEmpty()).forEach(this::tie);
    storedPolicy.submissions().forEach(this::indexAuthors);
    Set<ListedStudent> tied =
        members.values().stream()
            .flatMap(List::stream)
            .flatMap(m -> Stream.ofNullable(m.listed))
            .collect(Collectors.toSet());
    storedPolicy.others().stream()
        .filter(one -> !tied.contains(one))
        .forEach(one -> index(one, NO_SUBMISSION));
    all.stream()
        .filter(row -> !errors.containsKey(row.line()) && hasValidScore(row))
        .forEach(this::resolve);
  }

  List<Member> members(String submission) {
    return members.getOrDefault(submission, List.of());
  }

  List<ResolvedRow> rows(String submission) {
    return rows.getOrDefault(submission, List.of());
  }

  /** What is wrong with each row that is not applied, by its line. */
  SortedMap<Integer, String> errors() {
    return errors;
  }

  private void indexSubmission(SubmissionFacts facts) {
    Target whole = new Target(facts.name(), null);
    put(bySubmission, plain(facts.name()), whole);
    put(byKey, plain(facts.name()), whole);
  }

  private void tie(Adjustment row) {
    Optional<Target> target = submissionOf(row);
    for (String key : target.isEmpty() ? List.<String>of() : row.students()) {
      String submission = target.get().submission;
      Set<ListedStudent> found = listed.getOrDefault(NameNormalizer.id(key), Set.of());
      if (!listed.isEmpty() && found.size() != 1) {
        errors.put(
            row.line(),
            "\""
                + key
                + "\" is the id, login or email of "
                + (found.isEmpty() ? "nobody" : "more than one student")
                + " on the roster.");
      } else if (members.entrySet().stream()
          .anyMatch(e -> !e.getKey().equals(submission) && find(e.getValue(), key).isPresent())) {
        errors.put(row.line(), "\"" + key + "\" is already tied to another submission.");
      } else if (find(members(submission), key).isEmpty()) {
        members
            .computeIfAbsent(submission, unused -> new ArrayList<>())
            .add(new Member(key, row.line(), found.stream().findFirst().orElse(null)));
      }
    }
  }

  private Optional<Target> submissionOf(Adjustment row) {
    String typed = row.submission().replaceFirst("[/\\\\]$", "");
    Set<Target> found =
        bySubmission.getOrDefault(
            plain(typed),
            bySubmission.getOrDefault(
                plain(typed.replaceFirst("(?i)\\.(jar|zip|java|7z|tgz|tar(\\.\\w+)?)$", "")),
                Set.of()));
    if (found.isEmpty()) {
      errors.put(
          row.line(),
          "There is no submission \"" + row.submission() + "\". " + advice(typed, bySubmission));
    }
    return found.stream().findFirst();
  }

  private static Optional<Member> find(List<Member> members, String key) {
    String wanted = NameNormalizer.id(key);
    return members.stream()
        .filter(
            m ->
                (m.listed == null ? List.of(m.key) : m.listed.keys())
                    .stream().map(NameNormalizer::id).anyMatch(wanted::equals))
        .findFirst();
  }

  /** A tie replaces what the download and the roster say about a submission's authors. */
  private void indexAuthors(SubmissionFacts facts) {
    String name = facts.name();
    if (!members.containsKey(name)) {
      members.put(
          name, facts.authors().stream().map(a -> new Member(a.keys().get(0), 0, a)).toList());
      Student student = facts.student();
      Target whole = new Target(name, null);
      // Brightspace's number is internal, and equals a student number only by chance.
      Stream.of(
              student.lms() == Lms.BRIGHTSPACE ? null : student.id(),
              student.login(),
              student.login() == null ? null : student.login().replaceFirst("@.*", ""))
          .filter(Objects::nonNull)
          .forEach(key -> put(byKey, NameNormalizer.id(key), whole));
      NameNormalizer.keys(Objects.requireNonNullElse(student.name(), name))
          .forEach(key -> put(byName, key, whole));
      put(byName, NameNormalizer.folded(name), whole);
    }
    for (Member member : members(name)) {
      Target target = new Target(name, members(name).size() > 1 ? member : null);
      put(byKey, NameNormalizer.id(member.key), target);
      if (member.listed != null) {
        index(member.listed, target);
      }
    }
  }

  private void index(ListedStudent student, Target target) {
    student.keys().forEach(key -> put(byKey, NameNormalizer.id(key), target));
    NameNormalizer.keys(student.name()).forEach(key -> put(byName, key, target));
  }

  private boolean hasValidScore(Adjustment row) {
    BigDecimal maximum =
        row.exercise().isEmpty()
            ? maxima.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add)
            : maxima.get(row.exercise());
    if (maximum == null) {
      errors.put(
          row.line(),
          "The assignment has no exercise \""
              + row.exercise()
              + "\". "
              + SpellingSuggester.advice(
                  row.exercise(), maxima.keySet(), "For the total, leave the exercise blank."));
    } else if (row.score() != null && new BigDecimal(row.score()).compareTo(maximum) > 0) {
      errors.put(
          row.line(),
          "The score " + row.score() + " is above the maximum of " + Numbers.plain(maximum) + ".");
    }
    return !errors.containsKey(row.line());
  }

  private void resolve(Adjustment row) {
    if (!row.submission().isEmpty()) {
      String name = submissionOf(row).orElseThrow().submission;
      List<Member> named =
          row.students().stream()
              .flatMap(key -> find(members(name), key).stream())
              .distinct()
              .toList();
      if (named.size() == members(name).size()) {
        assign(row, new Target(name, null));
      } else {
        named.forEach(member -> assign(row, new Target(name, member)));
      }
      return;
    }
    String typed = row.student();
    String key =
        MoodleNames.isIdentifier(typed)
            ? "Participant " + MoodleNames.participant(typed).orElse("")
            : typed;
    Set<Target> found = new LinkedHashSet<>();
    Stream.of(plain(typed), NameNormalizer.id(key))
        .forEach(k -> found.addAll(byKey.getOrDefault(k, Set.of())));
    if (found.isEmpty()) {
      NameNormalizer.keys(key).forEach(k -> found.addAll(byName.getOrDefault(k, Set.of())));
    }
    if (found.isEmpty()) {
      errors.put(row.line(), "\"" + typed + "\" matches nobody. " + advice(typed, byKey));
    } else if (found.size() > 1) {
      errors.put(
          row.line(),
          "\""
              + typed
              + "\" could be "
              + found.stream().map(AdjustmentResolver::label).collect(joining(" or "))
              + ". Use an email address, or the submission's name.");
    } else if (!found.contains(NO_SUBMISSION)) {
      assign(row, found.iterator().next());
    } else if (row.score() != null) {
      errors.put(
          row.line(),
          "\""
              + typed
              + "\" is on the roster, but no submission is known to be theirs. Name it in the"
              + " submission column, or enter the score in the gradebook.");
    }
  }

  private void assign(Adjustment row, Target target) {
    for (ResolvedRow other : rows(target.submission)) {
      Adjustment earlier = other.row;
      boolean twice =
          (row.score() != null
                  && earlier.score() != null
                  && row.exercise().equals(earlier.exercise()))
              || (row.due() != null && earlier.due() != null)
              || (row.submitted() != null && earlier.submitted() != null);
      if (twice && Objects.equals(other.member, target.member)) {
        errors.put(
            row.line(),
            "Line "
                + earlier.line()
                + " already sets this for "
                + label(target)
                + ". Remove one of the two.");
        return;
      }
    }
    rows.computeIfAbsent(target.submission, unused -> new ArrayList<>())
        .add(new ResolvedRow(row, target.member));
  }

  private static String label(Target target) {
    if (target.equals(NO_SUBMISSION)) {
      return "a student without a submission";
    }
    return target.member == null
        ? target.submission
        : target.member.key + " in " + target.submission;
  }

  private String advice(String typed, Map<String, Set<Target>> known) {
    return SpellingSuggester.advice(
        plain(typed),
        new TreeSet<>(known.keySet()),
        "Use a submission's name as the summary shows it."
            + (takesRoster ? " With --roster, logins and email addresses are known too." : ""));
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static <T> void put(Map<String, Set<T>> index, String key, T value) {
    // Nearly every key has one value, and a roster may have half a million keys.
    Set<T> known = index.putIfAbsent(key, Set.of(value));
    if (known != null && !known.contains(value)) {
      Set<T> all = known.size() == 1 ? new LinkedHashSet<>(known) : known;
      all.add(value);
      index.put(key, all);
    }
  }
}
