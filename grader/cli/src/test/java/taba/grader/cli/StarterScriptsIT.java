package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Launch;

/** The starter's scripts, as a student runs them. */
class StarterScriptsIT {

  @TempDir static Path dir;

  @BeforeAll
  static void init() throws Exception {
    Launch.needs("sh");
    Launch.taba(dir, "init", "lab", "--exercise=first-and-last,reverse").exits(0);
    GoodAnswer.writeInto(dir.resolve("lab/src/main/java"));
  }

  @Test
  void theyWorkInAnyFolderAndLocaleAndTakePathsFromTheCallersFolder() throws Exception {
    // The shell makes the name, since this JVM's locale may be unable to.
    String script =
        """
        odd=$(printf 'Jos\\303\\251 1:2 %%20 Java!')
        mkdir "$odd" && cp -R lab "$odd" && LC_ALL=C "$odd/lab/check" first-and-last --out feedback
        status=$?
        rm -r "$odd"
        exit $status
        """;
    assertThat(Launch.of(dir, "sh", "-c", script).exits(0).out()).contains("10/10 points");
    assertThat(dir.resolve("feedback/reports/lab.html")).exists();
  }

  @Test
  void messagesNameScriptsThatAreThere() throws Exception {
    assertThat(Launch.of(dir, "lab/check", "zzz").exits(2).err()).contains("`./list`");
    assertThat(Launch.of(dir, "lab/list").exits(0).out()).contains("first-and-last");
    assertThat(Launch.of(dir, "lab/hint", "reverse").exits(0).out()).contains("`./hint reverse 2`");
    assertThat(Launch.of(dir, "lab/check", "reverse").exits(1).out())
        .contains("`./show reverse`", "`./hint reverse`");
    assertThat(dir.resolve("lab/PRIMER.md")).content().contains("`./show first-and-last`");
    assertThat(Launch.of(dir, "lab/trace", "-x").exits(2).err()).contains("`./trace --help`");
    assertThat(Launch.of(dir, "lab/check", "--help").exits(0).out())
        .startsWith("Usage: ./check")
        .doesNotContain("taba check", "SUBMISSION");
  }

  @Test
  void theStarterRecordsTheRelease() throws Exception {
    String assignment = "lib/taba/assignment/assignment.yaml";
    assertThat(dir.resolve("lab").resolve(assignment)).content().contains("javaRelease: 17");
    Files.writeString(dir.resolve("later.yaml"), "javaRelease: 98\nexercises: [reverse]");
    Launch.taba(dir, "init", "later", "--assignment=later.yaml").exits(0);
    assertThat(dir.resolve("later").resolve(assignment)).content().contains("javaRelease: 98");
    assertThat(dir.resolve("later/pom.xml")).content().contains("<maven.compiler.release>98<");
  }

  @Test
  void watchingOutlivesItsWorkerAndLeavesNothingBehind(@TempDir Path own) throws Exception {
    Path temporary = Files.createDirectory(own.resolve("tmp"));
    Path source = GoodAnswer.writeInto(own.resolve("src"));
    List<Object> java = List.of(Launch.JAVA, "-Djava.io.tmpdir=" + temporary);
    try (Launch watch =
        Launch.of(own, java, "-jar", Launch.JAR, "check", "src", "first-and-last", "--watch")) {
      Launch.until("it is accepted", () -> printed(watch, "10/10 points"));
      watch.process().children().forEach(ProcessHandle::destroyForcibly);
      Files.writeString(source, Files.readString(source).replace("last(vs))", "vs.head())"));
      Launch.until("it is wrong", () -> printed(watch, "first-and-last  wrong"));
      watch.process().destroy();
      watch.outcome();
    }
    assertThat(temporary).isEmptyDirectory();
  }

  private static boolean printed(Launch launch, String text) {
    assertThat(launch.process().isAlive()).isTrue();
    try {
      return Files.readString(launch.out()).contains(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
