package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.intake.Zips.files;
import static taba.grader.intake.Zips.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.Submission;

class EncodingTest {
  private static final String SOURCE = "// é€\nclass Mine {}\n";

  @TempDir Path temp;

  private Submission read(String name, byte[] bytes) {
    return SubmissionReader.single(Zips.write(temp.resolve(name), bytes)).read();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void aSourceInAnyEncoding(String charset, boolean mark) {
    String saved = (mark ? "\uFEFF" : "") + SOURCE.replace("\n", "\r\n");
    assertThat(read("Mine.java", saved.getBytes(Charset.forName(charset))).code().sources())
        .isEqualTo(Map.of("Mine.java", SOURCE));
  }

  @ParameterizedTest
  @CsvSource({
    "été\\edu\\Mine.java, IBM437",
    "e\u0301te\u0301/edu/Mine.java, UTF-8",
    "Ã©tÃ©/edu/Mine.java, ISO-8859-1",
    "/../../été/./edu/Mine.java, UTF-8"
  })
  void entryNamesAreTidiedAndNothingIsWritten(String name, String charset) throws IOException {
    Submission submission = read("a/b/lab.zip", zip(files(name, SOURCE), Charset.forName(charset)));
    assertThat(submission.code().sources()).containsOnlyKeys("été/edu/Mine.java");
    try (Stream<Path> onDisk = Files.walk(temp)) {
      assertThat(onDisk.filter(Files::isRegularFile)).containsExactly(temp.resolve("a/b/lab.zip"));
    }
  }

  @Test
  void aStrayZeroByteDoesNotMakeASourceUtf16() {
    String source = "// \0\n" + SOURCE;
    assertThat(read("Mine.java", source.getBytes(UTF_8)).code().sources()).containsValue(source);
  }

  @Test
  void aStrayByteSpoilsNothingElse() {
    byte[] bytes = (SOURCE + "// ?").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(read("Mine.java", bytes).code().sources()).containsValue(SOURCE + "// é");
  }
}
