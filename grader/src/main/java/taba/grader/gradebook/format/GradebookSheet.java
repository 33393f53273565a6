package taba.grader.gradebook.format;

import java.util.List;
import java.util.Optional;
import taba.grader.gradebook.roster.Roster;
import taba.grader.gradebook.roster.RosterEntry;

/** A roster with grades in it, laid out as one system does. */
public interface GradebookSheet extends Roster {

  /**
   * A column of grades.
   *
   * @param title its heading without what the system adds
   * @param maximum as the sheet spells it; empty if it does not say
   */
  record Column(int index, String title, String maximum) {}

  /** The columns that take grades, which totals do not. */
  List<Column> columns();

  /** Why this student's cell is to stay as it is, if it is. */
  default Optional<String> protection(RosterEntry person, Column column) {
    return Optional.empty();
  }

  /** Stops at a column in which the system would not read a number as points. */
  default void requirePoints(Column column) {}
}
