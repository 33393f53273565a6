package taba.grader.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import taba.grader.Launch;

class LargeBatchTest {
  @Test
  void aThousandStudentsTakeUnderTwoMegabytes() {
    assertThat(IndexPage.render(SampleReports.largeBatch(1_000, "student-"), List.of()))
        .hasSizeLessThan(2_000_000);
  }

  @Test
  void tenThousandWithLongNamesFitInHalfOfTheControllersHeap() throws Exception {
    List<String> main =
        List.of("-cp", System.getProperty("java.class.path"), LargeBatchTest.class.getName());
    assertThat(Launch.of(Path.of("."), Launch.JAVA, "-Xmx128m", main).exits(0).out())
        .contains("10000 rows");
  }

  public static void main(String[] args) {
    String page =
        IndexPage.render(SampleReports.largeBatch(10_000, "student-with-a-long-name-"), List.of());
    System.out.println(page.lines().filter(l -> l.contains("scope=row")).count() + " rows");
  }
}
