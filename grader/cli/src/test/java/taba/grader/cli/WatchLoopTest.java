package taba.grader.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.model.GraderFault;
import taba.grader.support.FileSnapshot;

/** Which saves are checked. The check here only notes the sources that it is given. */
class WatchLoopTest {
  @TempDir Path dir;
  @TempDir Path exercises;
  private final BlockingQueue<String> checked = new LinkedBlockingQueue<>();
  private Path source;
  private Thread loop;

  @BeforeEach
  void watch() throws Exception {
    source = Files.writeString(dir.resolve("A.java"), "class A {}");
    WatchLoop watch =
        new WatchLoop(
            dir,
            null,
            List.of(exercises),
            dir.resolve("out"),
            submission -> {
              String text = String.join(" ", submission.code().sources().values());
              checked.add(text);
              if (text.contains("fault")) {
                throw new GraderFault("as the test asks");
              }
              return 0;
            });
    loop = new Thread(watch::run);
    loop.start();
    awaitCheckOf("class A {}");
  }

  @AfterEach
  void stop() throws InterruptedException {
    loop.interrupt();
    loop.join();
  }

  @Test
  void aRenameIntoPlaceCountsEvenWithTheSameSizeAndTime() throws Exception {
    Path next = Files.writeString(dir.resolve(".A.java.tmp"), "class B {}");
    Files.setLastModifiedTime(next, Files.getLastModifiedTime(source));
    Files.move(next, source, REPLACE_EXISTING);
    awaitCheckOf("class B {}");
  }

  @Test
  void newFoldersAndRemovedFilesCount() throws Exception {
    Files.writeString(Files.createDirectories(dir.resolve("x/y")).resolve("B.java"), "class B {}");
    awaitCheckOf("class A {} class B {}");
    Files.delete(source);
    awaitCheckOf("class B {}");
  }

  @Test
  void aSavedExerciseFileCounts() throws Exception {
    Files.writeString(exercises.resolve("Length.java"), "interface Length {}");
    awaitCheckOf("class A {}");
  }

  @Test
  void itOutlivesAFaultAndAHalfWrittenFile() throws Exception {
    Files.writeString(source, "class A { int fault");
    awaitCheckOf("class A { int fault");
    Files.writeString(source, "class A { int whole; }");
    awaitCheckOf("class A { int whole; }");
  }

  @Test
  void editorsFilesAndResultsAreNoChange() throws IOException {
    Path out = dir.resolve("out");
    FileSnapshot before = FileSnapshot.of(dir, out);
    Files.createDirectory(out);
    for (String name : new String[] {".A.java.swp", "A.java~", "#A.java#", "out/A.json"}) {
      Files.writeString(dir.resolve(name), "x");
    }
    assertThat(FileSnapshot.of(dir, out)).isEqualTo(before);
    Files.writeString(source, "");
    assertThat(FileSnapshot.of(dir, out).mayBeHalfSaved(before)).isTrue();
  }

  private void awaitCheckOf(String sources) throws InterruptedException {
    String text;
    do {
      text = checked.poll(2, TimeUnit.MINUTES);
      assertThat(text).as("a check of %s", sources).isNotNull();
    } while (!text.equals(sources));
  }
}
