package taba.grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.gradebook.format.ExportFormat;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.model.Student.Lms;

class OtherLanguagesTest {
  @TempDir Path folder;

  @Test
  void moodleInGermanWithALockedGrade() throws IOException {
    String sheet =
        """
        ID;Vollständiger Name;Matrikelnummer;Status;Bewertung;Bestwertung;Bewertung kann geändert werden;Zuletzt geändert (Bewertung)
        Teilnehmer/in311;Student One;1001;Abgegeben;%s;20,00;Ja;-
        Teilnehmer/in312;Student Twö;1002;Abgegeben;3,00;20,00;Nein;Dienstag, 4. März 2025, 21:07
        """;
    Exports exports = new Exports(folder).twoFrom(ExportFormat.MOODLE);
    assertThat(exports.text(ExportFormat.MOODLE, sheet.formatted("")))
        .isEqualTo(sheet.formatted("20,00"));
    assertThat(exports.listed("Not exported, because the gradebook's cell"))
        .containsExactly("s2: 12.5 of 20, Student Twö (line 3) is locked");
  }

  @ParameterizedTest
  @CsvSource({"Gruppe;, Rot;, '', ''", "Team;Bewerter/in;, Rot;Student One;, Workflow;, Offen;"})
  void moodleTeamsInGerman(String headings, String cells, String workflow, String state)
      throws IOException {
    String row = "Teilnehmer/in%s;Zur Bewertung abgegeben -  - ;%s%s;20,00;" + state + "Ja;-;-\n";
    String header =
        "ID;Status;"
            + headings
            + "Bewertung;Bestwertung;"
            + workflow
            + "Änderbar;Abgabe;Bewertet\n";
    String other = row.formatted(1, cells.replace("Rot", "Blau"), "");
    Exports exports = new Exports(folder).add(Lms.MOODLE, "1", "Rot", "20");

    assertThat(exports.text(ExportFormat.MOODLE, header + other + row.formatted(2, cells, "")))
        .isEqualTo(header + other + row.formatted(2, cells, "20,00"));
  }

  @Test
  void moodleInJapaneseWithBlindMarking() throws IOException {
    String sheet =
        """
        ID,ステータス,評点,最大評点,評点を変更できます,最終更新日時 (評定)
        参加者311,提出済み,%s,20.00,Yes,-
        """;
    Exports exports = new Exports(folder).add(Lms.MOODLE, "311", "参加者", "12.5");
    assertThat(exports.text(ExportFormat.MOODLE, sheet.formatted("")))
        .isEqualTo(sheet.formatted("12.50"));
  }

  @Test
  void blackboardInSpanish() throws IOException {
    String sheet =
        """
        Apellidos,Nombre,Nombre de usuario,ID de alumno,Lab 3 [Puntos totales: 20 Puntuación] |55012
        One,Student,student-01,1001,%s
        """;
    Exports exports = new Exports(folder).add(Lms.BLACKBOARD, "student-01", null, "12.5");
    assertThat(exports.text(ExportFormat.BLACKBOARD, sheet.formatted("Necesita calificación")))
        .isEqualTo(sheet.formatted("12.5"));
    assertThat(exports.listed("Replacing"))
        .containsExactly("One, Student (line 2): Necesita calificación becomes 12.5");
  }

  @Test
  void brightspaceInFrench() throws IOException {
    String sheet =
        """
        Code défini;Nom de famille;Prénom;Lab 3 Note en points <Numérique Points max:20>;Fin de ligne
        #1001;One;Student;%s;#
        #1002;Two;Student;7,5;#
        """;
    Exports exports = new Exports(folder).add(Lms.BRIGHTSPACE, "9", "Student One", "12.5");
    assertThat(exports.text(ExportFormat.BRIGHTSPACE, sheet.formatted("")))
        .isEqualTo(sheet.formatted("12,5"));
  }

  @Test
  void canvasFindsItsMaximaByTheirPlace() throws IOException {
    String sheet =
        Sheets.CANVAS.replace("Points Possible", "Mögliche Punkte").replace("20.", "40.");
    Exports exports = new Exports(folder).twoFrom(ExportFormat.CANVAS);
    exports.scaling = ExportOptions.Scaling.PROPORTIONAL;
    assertThat(exports.text(ExportFormat.CANVAS, sheet)).contains("4.50,40.00,", "EX,25.00,");
  }
}
