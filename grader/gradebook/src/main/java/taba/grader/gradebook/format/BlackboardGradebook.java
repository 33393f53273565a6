package taba.grader.gradebook.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.gradebook.format.GradebookSheet.GradeColumn;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.model.Student;

/** Blackboard's Grade Center download. */
public record BlackboardGradebook(CsvSheet sheet, List<RosterEntry> entries)
    implements GradebookSheet {
  private static final Pattern GRADES =
      Pattern.compile("(?s)(.*?)(?:\\[([^\\[\\]]*)\\])?\\s*\\|\\s*\\d+");
  private static final Pattern MAXIMUM = Pattern.compile("\\d(?:[\\d.,\\h]*\\d)?");
  private static final int USERNAME = 2;

  public static BlackboardGradebook of(CsvSheet sheet) {
    boolean translated =
        sheet
            .columns()
            .anyMatch(c -> c > USERNAME && GRADES.matcher(sheet.header().get(c)).matches());
    int username =
        translated
            ? sheet.column("Username").orElse(USERNAME)
            : sheet.requireColumn("Username", "This is not Blackboard's Grade Center download.");
    boolean english = sheet.column("Last Name").isPresent();
    List<Integer> names = english ? sheet.columns("Last Name", "First Name") : List.of(0, 1);
    List<Integer> numbers = new ArrayList<>();
    sheet
        .column("Student ID")
        .or(() -> Optional.of(username + 1).filter(next -> !english))
        .filter(column -> !GRADES.matcher(sheet.header().get(column)).matches())
        .ifPresent(numbers::add);
    return new BlackboardGradebook(
        sheet,
        sheet.body().stream()
            .filter(row -> !row.get(username).isEmpty())
            .map(row -> RosterEntry.of(row, row.get(username), List.of(username), numbers, names))
            .toList());
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return lms == Student.Lms.BLACKBOARD;
  }

  @Override
  public List<GradeColumn> columns() {
    List<GradeColumn> columns = new ArrayList<>();
    for (int index : sheet.columns().toList()) {
      Matcher heading = GRADES.matcher(sheet.header().get(index));
      // Totals are worth "up to" so many points.
      if (heading.matches() && !details(heading).contains("up to")) {
        Matcher maximum = MAXIMUM.matcher(details(heading));
        columns.add(
            new GradeColumn(
                index,
                heading.group(1).strip(),
                maximum.find() ? ungrouped(maximum.group(), details(heading)) : ""));
      }
    }
    return columns;
  }

  /** An English heading groups thousands with a comma, unless the grades have decimal commas. */
  private String ungrouped(String maximum, String details) {
    boolean grouped =
        maximum.matches("\\d{1,3},\\d{3}")
            && details.startsWith("Total Pts")
            && sheet
                .columns()
                .flatMap(sheet::cells)
                .noneMatch(cell -> cell.matches("\\d+,\\d\\d?"));
    return grouped ? maximum.replace(",", "") : maximum;
  }

  private static String details(Matcher heading) {
    return heading.group(2) == null ? "" : heading.group(2);
  }

  @Override
  public Optional<String> protection(RosterEntry entry, GradeColumn column) {
    boolean exempt = NameNormalizer.folded(entry.row().get(column.index())).startsWith("exempt");
    return exempt ? Optional.of("exempt") : Optional.empty();
  }

  @Override
  public void requirePoints(GradeColumn column) {
    Matcher heading = GRADES.matcher(sheet.header().get(column.index()));
    if (heading.matches() && details(heading).matches(".*(Percentage|Letter|Incomplete)")) {
      throw sheet.errorAt(
          sheet.header(),
          "\""
              + heading.group()
              + "\" is not shown as a score, so Blackboard might not read points as points. Set its"
              + " primary display to Score, and download the sheet again.");
    }
  }
}
