package taba.grader.report.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.BatchResults.FlagKind;
import taba.grader.model.Mistake;
import taba.grader.model.Student;
import taba.grader.model.Verdict;
import taba.spi.Rule;
import taba.spi.Style;

class SchemaTest {
  @ParameterizedTest
  @EnumSource
  void aReportIsValidAtEveryLevelOfFeedback(Feedback feedback) {
    assertThat(Schema.errors(ReportJson.text(Examples.scored("a", feedback).report()))).isEmpty();
  }

  @Test
  void aReportThatBreaksTheContractIsNot() {
    String json = ReportJson.text(Examples.scored("a").report());
    assertThat(Schema.errors(json.replace("\"accepted\"", "\"fine\""))).isNotEmpty();
    assertThat(Schema.errors(json.replace("\"violations\": [],", ""))).isNotEmpty();
  }

  @Test
  void theSchemaListsEveryValueThatCanBeWritten() {
    lists("verdict", Verdict.values(), Verdict::id);
    lists("mistake", Mistake.values(), Mistake::id);
    lists("violation/properties/rule", Rule.values(), Rule::id);
    lists("exercise/properties/style", Style.values(), Style::id);
    lists("flag/properties/kind", FlagKind.values(), FlagKind::id);
    lists("student/properties/lms", Student.Lms.values(), Student.Lms::id);
  }

  private static <E> void lists(String path, E[] constants, Function<E, String> id) {
    assertThat(Schema.PUBLISHED.at("/$defs/" + path + "/enum"))
        .extracting(JsonNode::asText)
        .containsAll(Arrays.stream(constants).map(id).toList());
  }
}
