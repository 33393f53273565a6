package taba.grader.packaging.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.UsageException;
import taba.grader.packaging.hosted.Archives;
import taba.grader.packaging.hosted.Course;

class ReferenceStripperTest {
  @TempDir Path folder;

  private Set<String> stripped() throws IOException {
    Path jar = folder.resolve("course.jar");
    return Archives.entries(ReferenceStripper.ofExercises(jar, ExerciseCatalog.load(List.of(jar))))
        .keySet();
  }

  @Test
  void keepsWhatTheExercisesNeedAndNoHelperOrDraft() throws IOException {
    Course.build(
        folder,
        source ->
            source
                .replace(
                    "return visit(vs, vs).matches();",
                    "return Helper.same(visit(vs, vs).matches());")
                .replace(
                    "@Solution(",
                    "class Helper { static int same(int n) { return n; } }\n@Solution(")
                .replace(
                    "public List<Class<?>> references() {",
                    "public List<Class<?>> references() { class Draft {}"));

    assertThat(folder.resolve("classes/course/Helper.class")).exists();
    assertThat(folder.resolve("classes/course/Course$1Draft.class")).exists();
    assertThat(stripped())
        .containsExactly(
            "META-INF/MANIFEST.MF",
            "META-INF/services/taba.spi.ExerciseProvider",
            "course/Course.class",
            "course/MirrorMatches.class",
            "course/MirrorMatchesExercise.class");
  }

  @Test
  void refusesAnExerciseWhoseTheoremIsItsSolution() throws IOException {
    Course.build(
        folder, source -> source.replace("MirrorMatchesExercise::count", "new ThereAndBack()"));

    assertThatThrownBy(this::stripped)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(
            "course.MirrorMatchesExercise uses the reference program course.ThereAndBack");
  }
}
