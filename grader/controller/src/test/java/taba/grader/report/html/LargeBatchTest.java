package taba.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LargeBatchTest {
  @Test
  void aThousandStudentsTakeUnderTwoMegabytes() {
    assertThat(IndexPage.render(SampleReports.largeBatch(1_000, "student-"), List.of()))
        .hasSizeLessThan(2_000_000);
  }

  @Test
  void tenThousandWithLongNamesFitInHalfOfTheControllersHeap() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LargeBatchTest.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("10000 rows");
    assertThat(process.waitFor()).isZero();
  }

  public static void main(String[] args) {
    String page =
        IndexPage.render(SampleReports.largeBatch(10_000, "student-with-a-long-name-"), List.of());
    System.out.println(page.lines().filter(l -> l.contains("scope=row")).count() + " rows");
  }
}
