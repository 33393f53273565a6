package taba.grader.gradebook.format;

import java.util.List;
import java.util.Optional;
import taba.grader.gradebook.roster.ExportSummary;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.roster.RosterEntry;
import taba.grader.support.DecodedTextFile;

/** A roster with grade columns, in the layout of one LMS. */
public interface GradebookSheet extends Roster {

  /**
   * A column of grades.
   *
   * @param title its heading without what the system adds
   * @param maximum as the sheet spells it; empty if it does not say
   */
  record GradeColumn(int index, String title, String maximum) {}

  /** The columns that accept grades. Totals are left out. */
  List<GradeColumn> columns();

  /** The reason why this student's cell must not change, if there is one. */
  default Optional<String> protection(RosterEntry entry, GradeColumn column) {
    return Optional.empty();
  }

  /** Throws if the LMS would not read a number in this column as points. */
  default void requirePoints(GradeColumn column) {}

  /** Whether a column's title names its assignment. */
  default boolean hasTitles() {
    return true;
  }

  /** The filled-in sheet as the LMS should get it. Adds how to upload it to the summary. */
  default DecodedTextFile forUpload(
      DecodedTextFile filledIn, GradeColumn column, ExportSummary summary) {
    return filledIn;
  }
}
