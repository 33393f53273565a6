package taba.grader.gradebook.roster;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import taba.grader.gradebook.sheet.SheetRow;

/**
 * A student on a roster.
 *
 * @param id what the system's downloads call this student; empty if the roster does not say
 * @param logins usernames and email addresses
 * @param numbers the institution's student numbers
 * @param name empty if the roster does not say
 */
public record RosterEntry(
    SheetRow row, String id, List<String> logins, List<String> numbers, String name) {
  public static RosterEntry of(
      SheetRow row,
      String id,
      List<Integer> loginColumns,
      List<Integer> numberColumns,
      List<Integer> nameColumns) {
    return new RosterEntry(
        row,
        id,
        texts(row, loginColumns),
        texts(row, numberColumns),
        String.join(", ", texts(row, nameColumns)));
  }

  private static List<String> texts(SheetRow row, List<Integer> columns) {
    return columns.stream().map(row::get).filter(text -> !text.isEmpty()).toList();
  }

  public Optional<String> email() {
    return logins.stream().filter(login -> login.contains("@")).findFirst();
  }

  public Optional<String> username() {
    return logins.stream().filter(login -> !login.contains("@")).findFirst();
  }

  /** Whether the row names a student, as a row of maxima does not. */
  public boolean hasKey() {
    return !id.isEmpty() || !logins.isEmpty() || !numbers.isEmpty();
  }

  /** As the instructor's summary names the student. */
  public String label() {
    String who =
        Stream.of(List.of(name, id), logins, numbers)
            .flatMap(List::stream)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("no name");
    return who + " (line " + row.line() + ")";
  }
}
