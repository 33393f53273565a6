package taba.grader.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Launch;
import taba.grader.model.BatchResults;
import taba.grader.report.review.Exhibits;
import taba.grader.support.AtomicFileWriter;

class LargeBatchTest {
  @Test
  void aThousandStudentsTakeUnderTwoAndAHalfMegabytes() {
    assertThat(SampleReports.overview(SampleReports.largeBatch(1_000, "student-")))
        .hasSizeLessThan(2_500_000);
  }

  @Test
  void tenThousandWithLongNamesFitInHalfOfTheControllersHeap(@TempDir Path temp) throws Exception {
    List<String> main =
        List.of("-cp", System.getProperty("java.class.path"), LargeBatchTest.class.getName());
    Path page = temp.resolve("index.html");
    Launch.of(Path.of("."), Launch.JAVA, "-Xmx128m", main, page).exits(0);
    assertThat(Files.readAllLines(page))
        .filteredOn(line -> line.startsWith("<tr><th scope=row"))
        .hasSize(10_000);
  }

  public static void main(String[] args) throws IOException {
    Path page = Path.of(args[0]);
    BatchResults batch = SampleReports.largeBatch(10_000, "student-with-a-long-name-");
    AtomicFileWriter.write(page, IndexPage.render(batch, List.of(), Exhibits.withoutCode(batch)));
  }
}
