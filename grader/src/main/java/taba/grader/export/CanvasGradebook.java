package taba.grader.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.model.Student;

/** Canvas's gradebook export. */
record CanvasGradebook(Sheet sheet, List<Person> people) implements Gradebook {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*)\\(\\d+\\)");

  static CanvasGradebook of(Sheet sheet) {
    int id =
        sheet
            .column("ID")
            .orElseThrow(
                () ->
                    sheet.mistake(
                        sheet.header(),
                        "There is no ID column, so this is not Canvas's gradebook export."));
    List<Integer> logins = sheet.columns("ID", "SIS User ID", "SIS Login ID", "Integration ID");
    List<Integer> names = sheet.columns("Student", "LastName", "FirstName");
    List<Person> people = new ArrayList<>();
    for (Row row : sheet.body()) {
      String number = Names.id(row.get(id));
      if (!number.matches("\\d*")) {
        throw sheet.mistake(
            row,
            "\""
                + row.get(id)
                + "\" is not a Canvas id. If a spreadsheet changed it, export the gradebook again.");
      }
      Person person = Person.of(row, number, logins, names);
      if (!person.logins().isEmpty()) {
        people.add(person);
      }
    }
    return new CanvasGradebook(sheet, people);
  }

  @Override
  public boolean hasIdsOf(Student.Lms lms) {
    return lms == Student.Lms.CANVAS;
  }

  @Override
  public List<Column> columns() {
    Optional<Row> maxima = maxima();
    List<Column> columns = new ArrayList<>();
    for (int index : sheet.columns().toList()) {
      Matcher heading = ASSIGNMENT.matcher(sheet.header().get(index));
      if (heading.matches()) {
        String maximum = maxima.map(row -> row.get(index)).orElse("");
        columns.add(new Column(index, heading.group(1).strip(), maximum));
      }
    }
    return columns;
  }

  /** Sorting in a spreadsheet moves the row; another language leaves only its place to go by. */
  private Optional<Row> maxima() {
    int first = people.isEmpty() ? 0 : people.get(0).row().line();
    return sheet.body().stream()
        .filter(row -> row.cells().stream().limit(3).anyMatch(CanvasGradebook::labelsMaxima))
        .findFirst()
        .or(
            () ->
                sheet.body().stream()
                    .filter(
                        row ->
                            row.line() < first
                                && row.cells().stream().anyMatch(CanvasGradebook::isNumber))
                    .findFirst());
  }

  private static boolean labelsMaxima(Row.Cell cell) {
    return cell.text().equalsIgnoreCase("Points Possible");
  }

  private static boolean isNumber(Row.Cell cell) {
    return Figure.parse(cell.text()).isPresent();
  }

  @Override
  public Optional<String> protection(Person person, Column column) {
    return switch (person.row().get(column.index()).toUpperCase(Locale.ROOT)) {
      case "EX", "EXCUSED" -> Optional.of("excused");
      case "N/A" -> Optional.of("not assigned");
      default -> Optional.empty();
    };
  }
}
