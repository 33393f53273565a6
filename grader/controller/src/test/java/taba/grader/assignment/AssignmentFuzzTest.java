package taba.grader.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;

@Tag("slow")
class AssignmentFuzzTest {
  private Path file;

  @BeforeProperty
  void makeFile() throws IOException {
    file = Files.createTempFile("assignment", ".txt");
  }

  @AfterProperty
  void removeFile() throws IOException {
    Files.delete(file);
  }

  @Provide
  Arbitrary<String> damaged() throws IOException {
    String yaml = Files.readString(AssignmentFileTest.EXAMPLE).replaceAll(" *#.*", "");
    String json =
        """
        {"title": "Lab", "limits": {"trials": 300}, "exerciseJars": [],
         "exercises": ["reverse", {"id": "convolve", "points": 2.5, "style": "fold"}]}
        """;
    return Arbitraries.oneOf(Typos.in(yaml), Typos.in(json));
  }

  @Property(tries = 3000, seed = "1")
  void aDamagedFileIsReadOrRefusedWithItsLine(@ForAll("damaged") String text) throws IOException {
    Statistics.coverage(share -> share.check("read").count(read -> read > 10));
    Assignment read;
    try {
      read = read(text.getBytes(UTF_8));
    } catch (UsageException e) {
      assertThat(e.getMessage()).containsPattern(", line [1-9]\\d*: |is not text");
      Statistics.collect("refused");
      return;
    }
    Statistics.collect("read");
    assertThat(read.limits().trials()).isGreaterThanOrEqualTo(200);
    assertThat(read(AssignmentFile.write(read).getBytes(UTF_8))).isEqualTo(read);
  }

  @Property(tries = 500, seed = "1")
  void noiseIsRefusedByName(@ForAll byte[] bytes) throws IOException {
    try {
      assertThat(read(bytes).tasks()).isNotEmpty();
    } catch (UsageException e) {
      assertThat(e.getMessage()).startsWith(file.toString());
    }
  }

  @Property(tries = 500, seed = "1")
  void anyTitleAndSeedAreWrittenSoThatTheyReadBack(@ForAll String words, @ForAll long seed)
      throws IOException {
    Assignment lab = AssignmentFile.read(AssignmentFileTest.EXAMPLE, List.of());
    Assignment changed =
        new Assignment(
            "“😀" + words + "\\\": #1”",
            lab.tasks(),
            seed,
            lab.limits(),
            Assignment.Feedback.VERDICTS,
            List.of(),
            null);
    assertThat(read(AssignmentFile.write(changed).getBytes(UTF_8))).isEqualTo(changed);
  }

  private Assignment read(byte[] bytes) throws IOException {
    return AssignmentFile.read(Files.write(file, bytes), List.of());
  }
}
