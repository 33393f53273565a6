package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static taba.grader.intake.Zips.files;
import static taba.grader.intake.Zips.zip;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import taba.grader.engine.compile.SampleSources;
import taba.grader.model.Submission;

class UnreadableTest {
  private static final String SOURCE = SampleSources.reverse("Mine", "vs");
  private static final byte[] CLASS =
      SampleSources.compile(Map.of("Mine.java", SOURCE)).classes().get("edu/Mine");
  private static final byte[] JAR = zip(files("META-INF/MANIFEST.MF", "", "edu/Mine.class", CLASS));
  private static final byte[] API =
      zip(files("taba/api/Pair.class", SampleSources.visible().get("taba/api/Pair")));

  @TempDir Path temp;

  private Submission read(String name, byte[] bytes) {
    return SubmissionReader.single(Zips.write(temp.resolve(name), bytes)).read();
  }

  static Stream<Arguments> unreadables() {
    byte[] encrypted = zip(files("edu/Mine.class", CLASS));
    for (int at = 0; at < encrypted.length - 8; at++) {
      if (encrypted[at] == 'P' && encrypted[at + 1] == 'K' && encrypted[at + 2] == 1) {
        encrypted[at + 8] |= 1;
      }
    }
    byte[] flipped = zip(files("edu/Mine.class", CLASS));
    flipped[100] ^= 1;
    return Stream.of(
        arguments("lab.jar", new byte[0], "lab.jar is empty"),
        arguments("lab.jar", zip(files()), "lab.jar is an empty archive"),
        arguments("lab.jar", Arrays.copyOf(JAR, JAR.length / 2), "lab.jar is truncated"),
        arguments("lab.zip", encrypted, "is encrypted"),
        arguments("lab.jar", flipped, "Mine.class is damaged"),
        arguments("lab.rar", "Rar!\32\7".getBytes(UTF_8), "lab.rar is a RAR archive"),
        arguments("lab.zip", "Rar!\32\7".getBytes(UTF_8), "lab.zip is a RAR archive"),
        arguments("lab.pdf", "%PDF-1.7".getBytes(UTF_8), "lab.pdf is a PDF"),
        arguments("lab.zip", zip(files("lab.pdf", "%PDF-1.7")), "lab.pdf is a PDF"),
        arguments("lab.docx", zip(files("word/document.xml", "")), "lab.docx is a document"),
        arguments("lab.jar", "See my email".getBytes(UTF_8), "lab.jar is not an archive"),
        arguments("Mine.java", "{\\rtf1 class".getBytes(UTF_8), "Mine.java is a rich-text"),
        arguments(
            "Mine.class",
            Arrays.copyOf(CLASS, CLASS.length - 1),
            "Mine.class is a damaged class file"),
        arguments("lab.jar", API, "of the student's own"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("unreadables")
  void whatCannotBeReadNamesTheCause(String name, byte[] bytes, String cause) {
    Submission submission = read(name, bytes);
    assertThat(submission.unreadable()).contains(cause).doesNotContain(temp.toString());
    assertThat(submission.code().classes()).isEmpty();
  }

  @Test
  void noDamageMakesReadingThrow() {
    Random random = new Random(1);
    for (int round = 0; round < 600; round++) {
      boolean packed = round % 2 == 0;
      byte[] bytes = (packed ? JAR : CLASS).clone();
      for (int hit = random.nextInt(4); hit >= 0; hit--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Submission submission = read(packed ? "lab.jar" : "Mine.class", bytes);
      assertThat(submission.code().classes().isEmpty()).isEqualTo(submission.unreadable() != null);
    }
  }
}
