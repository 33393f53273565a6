package taba.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.intake.Zips.files;
import static taba.grader.intake.Zips.zip;

import java.io.BufferedOutputStream;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.engine.compile.SampleSources;
import taba.grader.intake.archive.UnpackLimits;

/** What only a JVM of its own can show: the heap that is needed, and the classes that are not. */
@Tag("slow")
class SmallJvmTest {
  private static final int MEGABYTE = 1 << 20;
  private static final String SOURCE = SampleSources.reverse("Mine", "vs");
  private static final byte[] CLASS =
      SampleSources.compile(Map.of("Mine.java", SOURCE)).classes().get("edu/Mine");
  private static final byte[] JAR =
      zip(
          files(
              "edu/Mine.class",
              CLASS,
              "edu/Mine.java",
              SOURCE,
              "edu/Demo.java",
              "package edu; class Demo { Object o = new Mine().reverse(null); }",
              "edu/MineTest.java",
              "import org.junit.Test; class MineTest { taba.exercises.Reverse r; }"));

  @TempDir Path temp;

  @Test
  void eachLimitMakesOnlyItsSubmissionInvalid() throws Exception {
    byte[] nested = JAR;
    for (int depth = 0; depth < UnpackLimits.MAX_NESTING; depth++) {
      nested = zip(files("inner.zip", nested));
    }
    Map<String, byte[]> sources = new TreeMap<>();
    for (int file = 0; file < 5; file++) {
      sources.put(file + ".java", "(a".repeat(MEGABYTE / 2).getBytes(StandardCharsets.UTF_8));
    }
    byte[] zeros = zip(files("A.class", new byte[8 * MEGABYTE]));
    Map<String, byte[]> hostile =
        files(
            "classes.jar", claiming(zeros, 900 * MEGABYTE),
            "count.jar", withRecords(1_000_000),
            "liar.jar", claiming(zeros, 100),
            "nesting.zip", nested,
            "ratio.jar", zeros,
            "source.java", new byte[2 * MEGABYTE],
            "sources.zip", zip(sources),
            "total.zip", claiming(zip(files("a.bin", "")), Integer.MAX_VALUE),
            "well.jar", JAR);
    Zips.unpacked(temp, hostile);
    for (int copy = 0; copy < 4; copy++) {
      sparse("x" + copy + ".jar", UnpackLimits.MAX_OPEN_ARCHIVES);
    }
    sparse("size.jar", UnpackLimits.MAX_OPEN_ARCHIVES + 1);
    assertThat(SmallJvm.run(temp))
        .hasSize(14)
        .anyMatch(line -> line.matches("classes: .*class files take more than 16 MB.*"))
        .anyMatch(line -> line.matches("count: .*more than 50000 files.*"))
        .anyMatch(line -> line.matches("liar: .*differs from the declared size.*"))
        .anyMatch(line -> line.matches("nesting: .*more than 5 deep.*"))
        .anyMatch(line -> line.matches("ratio: .*more than 200 to 1.*"))
        .anyMatch(line -> line.matches("size: .*larger than 80 MB.*"))
        .anyMatch(line -> line.matches("source: .*larger than 1 MB.*"))
        .anyMatch(line -> line.matches("sources: .*more than 4 MB.*"))
        .anyMatch(line -> line.matches("total: .*more than 1024 MB.*"))
        .anyMatch(line -> line.startsWith("x3: x3.jar is not an archive"))
        .contains("well: [edu/Mine] [] []");
  }

  @Test
  void tenThousandStudentsOfTwentyTwoFilesFit() throws Exception {
    Path download = temp.resolve("download.zip");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(download)))) {
      for (int student = 0; student < 10_000; student++) {
        for (int file = 0; file < 22; file++) {
          ZipEntry entry =
              new ZipEntry(
                  "student-"
                      + student
                      + "_"
                      + student
                      + "_assignsubmission_file/Exercise"
                      + file
                      + ".java");
          entry.setTime(1_700_000_000_000L);
          zip.putNextEntry(entry);
          zip.write(';');
        }
      }
    }
    assertThat(SmallJvm.run(download, "-Dending=99"))
        .hasSize(100)
        .allMatch(line -> line.endsWith(": 22 sources"));
  }

  @Test
  void aJarWithItsSourcesAndLeftoversLoadsNoCompilerAndNoOtherDecoder() throws Exception {
    Zips.write(temp.resolve("s1.jar"), JAR);
    assertThat(SmallJvm.run(temp, "-verbose:class"))
        .anyMatch(line -> line.contains("taba.grader.engine.compile.SourceCompiler"))
        .noneMatch(line -> line.contains("javax.tools") || line.contains("com.sun.tools"))
        .noneMatch(line -> line.matches(".*(tukaani|archivers\\.(tar|sevenz)).*"))
        .contains("s1: [edu/Mine] [] []");
  }

  @Test
  void withoutACompilerClassFilesAreGradedAndSourcesExplained() throws Exception {
    Zips.unpacked(
        temp,
        files(
            "s1.jar",
            JAR,
            "s2/src/Mine.java",
            SOURCE,
            "s2/bin/edu/Mine.class",
            CLASS,
            "s3/Mine.java",
            SOURCE));
    List<String> lines = SmallJvm.run(temp, "--limit-modules", "java.base,java.logging");
    assertThat(lines.get(0)).isEqualTo("s1: [edu/Mine] [] []");
    assertThat(lines.get(1))
        .startsWith("s2: [edu/Mine] [Class files in bin")
        .endsWith("no compiler.] []");
    assertThat(lines.get(2))
        .startsWith("s3: []")
        .contains(SampleSources.REVERSE, "(JRE)", "Hand in a JAR");
  }

  @Test
  void accentsSurviveALocaleThatHasNone() throws Exception {
    Path accented = Path.of(URI.create(temp.toUri() + "%C3%A9tudiant.jar"));
    Zips.write(accented, JAR);
    assertThat(SmallJvm.run(temp)).containsExactly("étudiant: [edu/Mine] [] []");
  }

  private void sparse(String name, long size) throws Exception {
    try (RandomAccessFile file = new RandomAccessFile(temp.resolve(name).toFile(), "rw")) {
      file.setLength(size);
    }
  }

  private static ByteBuffer fields(byte[] zip) {
    return ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int directory(byte[] zip) {
    return fields(zip).getInt(zip.length - 6);
  }

  /** The zip with another size in its first directory record. */
  private static byte[] claiming(byte[] zip, int size) {
    byte[] changed = zip.clone();
    fields(changed).putInt(directory(zip) + 24, size);
    return changed;
  }

  /** A zip that admits to one entry, and repeats its directory record. */
  private static byte[] withRecords(int count) {
    byte[] zip = zip(files("a", ""));
    int end = zip.length - 22;
    byte[] record = Arrays.copyOfRange(zip, directory(zip), end);
    byte[] longer = new byte[zip.length + record.length * count];
    ByteBuffer repeated = fields(longer).put(zip, 0, end);
    for (int copy = 0; copy < count; copy++) {
      repeated.put(record);
    }
    repeated.put(zip, end, 22);
    return longer;
  }
}
