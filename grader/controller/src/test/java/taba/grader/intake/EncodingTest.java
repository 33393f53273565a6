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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Shift_JIS    | Shift-JIS    | String s = "結果を表示";
          Shift_JIS    | Shift-JIS    | String s = "表";
          Shift_JIS    | Shift-JIS    | int データ; // リストを逆にする
          GBK          | GBK          | int 计数;
          GBK          | GBK          | int 状态值;
          GBK          | GBK          | int n; // 从右边开始数，返回结果
          Big5         | Big5         | String s = "成功";
          Big5         | Big5         | int 長度; // 遞迴呼叫
          EUC-KR       | EUC-KR       | int 개수;
          EUC-KR       | EUC-KR       | int n; // 리스트를 뒤집는다
          windows-1251 | Windows-1251 | int счётчик, Число;
          windows-1251 | Windows-1251 | int n; // Разворот списка
          windows-1252 |              | int größe; // für die Länge
          windows-1252 |              | int n; // l’élément à côté, ação
          windows-1252 |              | int n = a×b;
          windows-1252 |              | String s = “a”;
          UTF-8        |              | int n；
          UTF-8        |              | int счётчик;
          """)
  void aLegacyCodePageIsRecognised(String charset, String named, String member) {
    String source = "class Mine {\n  " + member + "\n}\n";
    Submission submission = read("Mine.java", source.getBytes(Charset.forName(charset)));
    assertThat(submission.code().sources()).containsValue(source);
    assertThat(submission.notes())
        .hasSize(named == null ? 0 : 1)
        .allMatch(note -> note.contains("read as " + named));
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
