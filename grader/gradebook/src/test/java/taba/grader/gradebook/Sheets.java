package taba.grader.gradebook;

import taba.grader.gradebook.format.ExportFormat;

/** A sheet of each system, for three students and an assignment "Lab 3" out of 20. */
final class Sheets {
  static final String CANVAS =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Quiz (732),Lab 3 (733),Current Score
      ,,,,,,Manual Posting,
          Points Possible,,,,,5.00,20.00,(read only)
      "One, Student",4821,001001,student-01,CS1,4.50,,90.00
      "Twö, Student",4822,001002,student-02,CS1,EX,,
      "Three, Student",4823,001003,student-03,CS1,3.00,7.00,60.00
      """;

  static final String MOODLE =
      """
      Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Grade can be changed","Last modified (submission)","Last modified (grade)"
      "Participant 311","Student One",student-01@example.edu,"Submitted for grading",,20.00,Yes,"Tuesday, 4 March 2025, 9:07 PM",-
      "Participant 312","Student Twö",student-02@example.edu,"Submitted for grading",,20.00,Yes,"Tuesday, 4 March 2025, 9:08 PM",-
      "Participant 313","Student Three",student-03@example.edu,"No submission",7.00,20.00,Yes,-,"Monday, 3 March 2025, 8:00 AM"
      """;

  static final String BLACKBOARD =
      """
      "Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\t"Total [Total Pts: up to 20 Score] |55001"\t"Lab 3 [Total Pts: 20 Score] |55012"
      "One"\t"Student"\t"student-01"\t"001001"\t"2025-03-04 21:07:55"\t"Yes"\t""\t"Needs Grading"
      "Twö"\t"Student"\t"student-02"\t"001002"\t"2025-03-04 21:08:55"\t"Yes"\t""\t""
      "Three"\t"Student"\t"student-03"\t"001003"\t""\t"Yes"\t"7.00"\t"7.00"
      """;

  static final String BRIGHTSPACE =
      """
      OrgDefinedId,Username,Last Name,First Name,Lab 3 Points Grade <Numeric MaxPoints:20 Weight:10>,Labs Subtotal Numerator,End-of-Line Indicator
      #001001,#student-01,One,Student,,,#
      #001002,#student-02,Twö,Student,,,#
      #001003,#student-03,Three,Student,7,7,#
      """;

  private Sheets() {}

  static String of(ExportFormat format) {
    return switch (format) {
      case CANVAS -> CANVAS;
      case MOODLE -> MOODLE;
      case BLACKBOARD -> BLACKBOARD;
      case BRIGHTSPACE -> BRIGHTSPACE;
      default -> throw new IllegalArgumentException(format.id());
    };
  }

  /** As the sheet should be once the first two students have these points, spelled as given. */
  static String filled(ExportFormat format, String first, String second) {
    return switch (format) {
      case CANVAS ->
          CANVAS.replace("4.50,,", "4.50," + first + ",").replace("EX,,", "EX," + second + ",");
      case MOODLE ->
          MOODLE
              .replaceFirst("(student-01@.*?,),20", "$1" + first + ",20")
              .replaceFirst("(student-02@.*?,),20", "$1" + second + ",20");
      case BLACKBOARD ->
          BLACKBOARD.replace("\"\"\n", '"' + second + "\"\n").replace("Needs Grading", first);
      case BRIGHTSPACE ->
          BRIGHTSPACE
              .replace("One,Student,", "One,Student," + first)
              .replace("Twö,Student,", "Twö,Student," + second);
      default -> throw new IllegalArgumentException(format.id());
    };
  }
}
