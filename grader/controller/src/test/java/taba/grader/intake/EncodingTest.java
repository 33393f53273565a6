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
import taba.grader.engine.compile.SampleSources;
import taba.grader.model.Submission;
import taba.grader.protocol.WorkerReply.Compiled;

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
          Shift_JIS    | int データ; // リストを逆にして、その結果を返します。空のときは何もしません。
          GBK          | int 计数; // 从右边开始数，返回第几个元素的值。如果列表是空的，就没有结果。
          windows-1252 | int größe; // für die Länge
          windows-1252 | int n; // l’élément à côté, ação
          windows-1252 | int n = a×b;
          windows-1252 | String s = “a”;
          UTF-8        | int n；
          UTF-8        | int счётчик;
          UTF-8        | int á;
          UTF-8        | String s = "λ here);
          UTF-8        | // Иван Петров, Иван Петров, Łukasz Wałęsa
          UTF-8        | int é; // This is the part of the solution that is walking to the end of the list
          """)
  void theEncodingIsDetected(String charset, String member) {
    String source = "class Mine {\n  " + member + "\n}\n";
    Submission submission = read("Mine.java", source.getBytes(Charset.forName(charset)));
    assertThat(submission.code().sources()).containsValue(source);
    assertThat(submission.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 返回结果",
    "Big5, 遞迴呼叫",
    "Shift_JIS, 結果を表示",
    "EUC-KR, 뒤집는다",
    "windows-1251, Разворот"
  })
  void aCommentInAnyCodePageCompiles(String charset, String comment) {
    String source = SampleSources.reverse("Mine", "/* " + comment + "*/ vs // " + comment + "\n");
    assertThat(compile(source, charset, null).classes()).containsKey("edu/Mine");
  }

  @ParameterizedTest
  @CsvSource({"GBK, int 计数;", "GBK, int 状态值;", "Big5, String s = \"成功\";"})
  void aMisreadFileIsToldItsEncodingAndTheAssignmentSettlesIt(String charset, String member) {
    String source = SampleSources.reverse("Mine", "vs") + "class Other { " + member + " }";
    assertThat(compile(source, charset, null).failures())
        .singleElement()
        .satisfies(
            one -> assertThat(one.problem().message()).contains("was read as", "`encoding`"));
    assertThat(compile(source, charset, charset).failures()).isEmpty();
  }

  @Test
  void anOrdinaryErrorInUtf8SaysNothingOfEncodings() {
    String source = SampleSources.reverse("Mine", "\"λ here") + "// λx.x";
    assertThat(compile(source, "UTF-8", null).failures().get(0).problem().message())
        .contains("unclosed string", "λ here")
        .doesNotContain("read as");
  }

  private Compiled compile(String source, String charset, String assigned) {
    Path file = Zips.write(temp.resolve("Mine.java"), source.getBytes(Charset.forName(charset)));
    return SampleSources.compile(SubmissionReader.single(file).read(assigned).code());
  }

  @Test
  void aStrayZeroByteDoesNotMakeASourceUtf16() {
    String source = "// \0\n" + SOURCE;
    assertThat(read("Mine.java", source.getBytes(UTF_8)).code().sources()).containsValue(source);
  }

  @Test
  void aStrayByteInACommentDoesNoHarm() {
    String source = SampleSources.reverse("Mine", "vs") + "// é€ ?\n";
    byte[] bytes = source.getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    assertThat(SampleSources.compile(read("Mine.java", bytes).code()).classes())
        .containsKey("edu/Mine");
  }
}
