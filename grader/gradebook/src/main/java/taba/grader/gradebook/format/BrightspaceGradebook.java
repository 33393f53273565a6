package taba.grader.gradebook.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.gradebook.format.GradebookSheet.GradeColumn;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.model.Student;

/** Brightspace's grade export. It lacks the student ids that Brightspace's downloads use. */
public record BrightspaceGradebook(CsvSheet sheet, List<RosterEntry> entries)
    implements GradebookSheet {
  private static final Pattern POINTS = Pattern.compile("(?is)(.*) Points Grade\\s*(<[^<>]*>)?");
  private static final Pattern TRANSLATED = Pattern.compile("(?s)(.*)(<[^<>]*>)");
  private static final Pattern MAXIMUM = Pattern.compile("[^:]*:\\s*(\\d(?:[\\d.,]*\\d)?)");

  public static BrightspaceGradebook of(CsvSheet sheet) {
    List<Integer> keys = sheet.columns("OrgDefinedId", "Username");
    List<Integer> logins =
        new ArrayList<>(
            sheet
                .columns()
                .filter(c -> keys.contains(c) || sheet.cells(c).allMatch(t -> t.matches("#.+")))
                .toList());
    if (logins.isEmpty()) {
      throw sheet.errorAt(
          sheet.header(),
          "There is no OrgDefinedId or Username column. This is not Brightspace's grade export.");
    }
    List<Integer> names = names(sheet, logins);
    List<Integer> numbers = sheet.columns("OrgDefinedId");
    logins.removeAll(numbers);
    logins.addAll(sheet.columns("Email"));
    return new BrightspaceGradebook(
        sheet,
        sheet.body().stream()
            .map(row -> RosterEntry.of(row, "", logins, numbers, names))
            .filter(RosterEntry::hasKey)
            .toList());
  }

  /** In another language: the two columns of words that follow the identifiers. */
  private static List<Integer> names(CsvSheet sheet, List<Integer> logins) {
    List<Integer> names = sheet.columns("Last Name", "First Name");
    int next = logins.get(logins.size() - 1) + 1;
    return names.isEmpty() && holdsWords(sheet, next) && holdsWords(sheet, next + 1)
        ? List.of(next, next + 1)
        : names;
  }

  private static boolean holdsWords(CsvSheet sheet, int column) {
    return sheet.cells(column).anyMatch(cell -> cell.matches("\\p{L}[^@]*"))
        && !sheet.header().get(column).endsWith(">");
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return false;
  }

  @Override
  public List<GradeColumn> columns() {
    List<GradeColumn> english = columns(POINTS);
    return english.isEmpty() ? columns(TRANSLATED) : english;
  }

  private List<GradeColumn> columns(Pattern pattern) {
    List<GradeColumn> columns = new ArrayList<>();
    for (int index : sheet.columns().toList()) {
      Matcher heading = pattern.matcher(sheet.header().get(index));
      if (heading.matches()
          && !heading.group(1).matches(".*(Text Grade|Symbol|Weighted Grade) *")) {
        Matcher maximum = MAXIMUM.matcher(heading.group(2) == null ? "" : heading.group(2));
        columns.add(
            new GradeColumn(
                index, heading.group(1).strip(), maximum.lookingAt() ? maximum.group(1) : ""));
      }
    }
    return columns;
  }

  /** Protects a cell with letters in it, such as "Exempt": someone put them there on purpose. */
  @Override
  public Optional<String> protection(RosterEntry entry, GradeColumn column) {
    String cell = entry.row().get(column.index());
    return cell.codePoints().anyMatch(Character::isLetter)
        ? Optional.of("marked \"" + cell + "\"")
        : Optional.empty();
  }
}
