package taba.grader.intake;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.model.Student;

/** Brightspace: {@code 7301-88120 - Name - date}, as a folder or before a file's name. */
final class BrightspaceLayout {
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<id>\\d+)-\\d+ ?- (?<name>.+?) ?- "
              + "(?<date>(?:(?! - ).){0,24}(?:19|20)\\d\\d(?:(?! - ).){0,24})(?: - (?<file>.+))?");

  private BrightspaceLayout() {}

  static Optional<Claim> claim(Node node) {
    Matcher match = NAME.matcher(node.name());
    if (!match.matches()) {
      return Optional.empty();
    }
    String id = match.group("id");
    String name = match.group("name");
    String date = match.group("date");
    String file = match.group("file");
    Optional<String> order = ProseDate.sortable(date);
    Claim claim =
        new Claim(
            id,
            name,
            new Student(Student.Lms.BRIGHTSPACE, id, name, false),
            new Claim.Attempt(order.orElse(date), date),
            file == null ? Part.whole(node) : new Part(file, node));
    return Optional.of(
        order.isPresent()
            ? claim
            : claim.noting(
                "The date \"" + date + "\" was not understood. Check that no attempt is newer."));
  }
}
