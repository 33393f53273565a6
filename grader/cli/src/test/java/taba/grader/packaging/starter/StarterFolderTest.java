package taba.grader.packaging.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.model.UsageException;
import taba.grader.packaging.hosted.Archives;
import taba.grader.packaging.hosted.InMemoryFiles;

class StarterFolderTest {
  @TempDir Path folder;

  private static InMemoryFiles starter(String edition) {
    return new InMemoryFiles()
        .add("lib/taba/api.jar", edition)
        .add("src/A.java", "stub")
        .add("check", "#!/bin/sh");
  }

  @Test
  void aSecondRunReplacesTheGraderAndKeepsTheWork() throws IOException {
    assertThat(StarterFolder.write(starter("old"), folder)).isEmpty();
    Files.writeString(folder.resolve("src/A.java"), "an evening's work");

    assertThat(StarterFolder.write(starter("new").add("src/B.java", "stub"), folder))
        .containsExactly("src/A.java");

    assertThat(folder.resolve("src/A.java")).hasContent("an evening's work");
    assertThat(folder.resolve("src/B.java")).hasContent("stub");
    assertThat(folder.resolve("lib/taba/api.jar")).hasContent("new");
    assertThat(folder.resolve("check")).isExecutable();
  }

  @Test
  void aDroppedExerciseKeepsItsInterfaceForTheStubThatStays() throws IOException {
    byte[] before = new InMemoryFiles().add("Kept.class", "old").add("Dropped.class", "old").zip();
    byte[] after = new InMemoryFiles().add("Kept.class", "new").zip();
    StarterFolder.write(starter("").add("lib/taba/api.jar", before), folder);

    StarterFolder.write(starter("").add("lib/taba/api.jar", after), folder);

    assertThat(Archives.entries(Files.readAllBytes(folder.resolve("lib/taba/api.jar"))))
        .containsOnlyKeys("Kept.class", "Dropped.class")
        .containsEntry("Kept.class", "new".getBytes(UTF_8));
  }

  @Test
  void refusesAnotherProjectAndAFile() throws IOException {
    Path pom = Files.writeString(folder.resolve("pom.xml"), "mine");
    assertThatThrownBy(() -> StarterFolder.write(starter(""), folder))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("is not a starter");
    assertThatThrownBy(() -> StarterFolder.write(starter(""), pom))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("is a file");
    assertThat(folder.toFile().list()).containsExactly("pom.xml");
  }

  @Test
  void fillsAFreshRepositoryWithoutTouchingItsFiles() throws IOException {
    Files.writeString(folder.resolve(".gitignore"), "mine");
    assertThat(StarterFolder.write(starter("").add(".gitignore", "target/"), folder))
        .containsExactly(".gitignore");
    assertThat(folder.resolve(".gitignore")).hasContent("mine");
    assertThat(folder.resolve("src/A.java")).exists();
  }
}
