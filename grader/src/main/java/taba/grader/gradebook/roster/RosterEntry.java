package taba.grader.gradebook.roster;

import java.util.List;
import java.util.stream.Stream;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.gradebook.sheet.SheetRow;

/**
 * A student on a roster.
 *
 * @param id what the system's downloads call this student; empty if the roster does not say
 * @param logins usernames, student numbers and email addresses
 * @param name empty if the roster does not say
 */
public record RosterEntry(SheetRow row, String id, List<String> logins, String name) {

  public static RosterEntry of(
      SheetRow row, String id, List<Integer> loginColumns, List<Integer> nameColumns) {
    return new RosterEntry(
        row, id, texts(row, loginColumns), String.join(", ", texts(row, nameColumns)));
  }

  private static List<String> texts(SheetRow row, List<Integer> columns) {
    return columns.stream().map(row::get).filter(text -> !text.isEmpty()).toList();
  }

  Stream<String> loginKeys() {
    return logins.stream()
        .flatMap(login -> Stream.of(login, login.replaceFirst("@.*", "")))
        .map(NameNormalizer::id);
  }

  /** As the instructor's summary names the student. */
  public String label() {
    String who =
        Stream.concat(Stream.of(name, id), logins.stream())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("no name");
    return who + " (line " + row.line() + ")";
  }
}
