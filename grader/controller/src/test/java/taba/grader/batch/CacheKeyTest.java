package taba.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.assignment.AssignmentFile;
import taba.grader.intake.PackedSubmission;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.Assignment;

class CacheKeyTest {
  @TempDir Path dir;

  @Test
  void codeCountsByItsContentNotItsPlaceOrDate() throws IOException {
    PackedSubmission entry =
        SubmissionReader.single(Files.writeString(dir.resolve("a.java"), "class A {}"));
    Path one = jar("one.jar", "code", 0);
    Path moved = jar("moved.jar", "code", 1_000_000_000_000L);
    Path mended = jar("mended.jar", "other code", 0);
    assertThat(key(entry, one, one))
        .isEqualTo(key(entry, moved, moved))
        .isNotEqualTo(key(entry, mended, one))
        .isNotEqualTo(key(entry, one, mended));
  }

  @Test
  void theJavaReleaseAndTheEncodingCount() throws IOException {
    PackedSubmission entry =
        SubmissionReader.single(Files.writeString(dir.resolve("a.java"), "class A {}"));
    Assignment any = Assignment.of(List.of("reverse"), List.of());
    Assignment gbk =
        AssignmentFile.read(
            Files.writeString(dir.resolve("a.yaml"), "exercises: [reverse]\nencoding: GBK"),
            List.of());
    assertThat(List.of(any, gbk, any.withDefaultJavaRelease(17), any.withDefaultJavaRelease(21)))
        .map(assignment -> new CacheKey(assignment, List.of()).of(entry))
        .doesNotHaveDuplicates();
  }

  private static String key(PackedSubmission entry, Path grader, Path exercises) {
    Assignment assignment = Assignment.of(List.of("reverse"), List.of(exercises));
    return new CacheKey(assignment, List.of(grader)).of(entry);
  }

  private Path jar(String name, String content, long time) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(dir.resolve(name)))) {
      zip.putNextEntry(new ZipEntry("META-INF/services/taba.spi.ExerciseProvider"));
      ZipEntry entry = new ZipEntry("A.class");
      entry.setTime(time);
      zip.putNextEntry(entry);
      zip.write(content.getBytes(UTF_8));
    }
    return dir.resolve(name);
  }
}
