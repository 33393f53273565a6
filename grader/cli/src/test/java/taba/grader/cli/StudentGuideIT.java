package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Launch;
import taba.grader.packaging.hosted.Course;

/**
 * The solution in docs/students.md is accepted, and the trace and the picture there are its own.
 */
class StudentGuideIT {
  private static final Path DOCS = Path.of("../../docs");
  private static final String JAR = "--exercises-jar=course.jar";

  @TempDir static Path folder;

  @BeforeAll
  static void copyTheSolution() throws Exception {
    Course.build(folder);
    Files.writeString(folder.resolve("Guide.java"), block("java"));
  }

  @Test
  void theTraceIsReal() throws Exception {
    assertThat(Launch.taba(folder, "trace", "Guide.java", "mirror-matches", JAR).exits(0).out())
        .isEqualToNormalizingNewlines(block("text"));
  }

  @Test
  void thePictureHasTheLinesOfTheReport() throws Exception {
    Launch.taba(folder, "check", "Guide.java", "mirror-matches", JAR, "--out=out").exits(0);
    List<String> drawn = Jsoup.parse(DOCS.resolve("students.svg")).select("path").eachAttr("d");
    assertThat(Jsoup.parse(folder.resolve("out/reports/Guide.html")).select("path").eachAttr("d"))
        .containsSequence(drawn);
  }

  private static String block(String language) throws Exception {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\\R(.*?)```")
            .matcher(Files.readString(DOCS.resolve("students.md")));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }
}
