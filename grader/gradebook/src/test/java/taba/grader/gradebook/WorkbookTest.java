package taba.grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.gradebook.sheet.CsvSheet;
import taba.grader.gradebook.sheet.SheetReader;
import taba.grader.intake.Zips;
import taba.grader.model.UsageException;

class WorkbookTest {
  private static final String HEADER =
      "<row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='inlineStr'><is><t>due</t></is></c></row>";

  @TempDir Path folder;

  @Test
  void cellsAreReadAsTheyAreShownAndRowsKeepTheirNumbers() {
    CsvSheet sheet =
        SheetReader.read(
            workbook(
                HEADER
                    + "<row r='4'><c r='A4'><f>1+1</f><v>7.4999999999999991</v></c><c r='B4' s='1'><v>46085.5</v></c></row>"
                    + "<row r='5'><c r='B5' s='2'><v>46085</v></c></row>"));

    assertThat(sheet.columns("student", "due")).containsExactly(0, 1);
    assertThat(sheet.body())
        .extracting(row -> row.line() + "|" + row.get(0) + "|" + row.get(1))
        .containsExactly("4|7.5|2026-03-04 12:00", "5||2026-03-04");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<row>",
        "<row><c t='s'><v>9</v></c></row>",
        "<row r='1000000'><c r='XFD1000000'><v>1</v></c></row>"
      })
  void aDamagedOrHugeOneIsRefused(String rows) {
    assertThatThrownBy(() -> SheetReader.read(workbook(HEADER + rows)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("damaged or too large");
  }

  private Path workbook(String rows) {
    return Zips.write(
        folder.resolve("sheet.xlsx"),
        Zips.zip(
            Zips.files(
                "xl/workbook.xml",
                    "<workbook xmlns:r='r'><sheets><sheet state='hidden' r:id='a'/><sheet r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='b' Target='worksheets/two.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                    "<sst><si><r><t>stu</t></r><r><t>dent</t></r><rPh><t>x</t></rPh></si></sst>",
                "xl/styles.xml",
                    "<styleSheet><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId='22'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/worksheets/two.xml",
                    "<worksheet><sheetData>" + rows + "</sheetData></worksheet>")));
  }
}
