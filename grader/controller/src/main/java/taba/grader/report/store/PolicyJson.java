package taba.grader.report.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.PolicyOutcome.ChangeKind;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;

/**
 * Maps the course's policy to JSON, with a mapper of its own that a run without a policy never
 * builds.
 */
final class PolicyJson {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .withConfigOverride(List.class, o -> o.setSetterInfo(required()))
          .withConfigOverride(Map.class, o -> o.setSetterInfo(required()))
          .withConfigOverride(BigDecimal.class, o -> o.setSetterInfo(required()))
          .addMixIn(ChangeKind.class, ResultsMapper.IdMixIn.class)
          .addMixIn(Student.Lms.class, ResultsMapper.IdMixIn.class)
          .addModule(
              new SimpleModule()
                  .addSerializer(StatedTime.class, ToStringSerializer.instance)
                  .addDeserializer(StatedTime.class, new TimeReader()))
          .build();

  private PolicyJson() {}

  private static JsonSetter.Value required() {
    return JsonSetter.Value.forValueNulls(Nulls.FAIL);
  }

  /** A report's JSON with the final scores and the outcome in it, whatever it held before. */
  static byte[] amended(byte[] report, SubmissionScore scores) throws IOException {
    ObjectNode root = (ObjectNode) MAPPER.readTree(report);
    root.put("score", scores.score());
    for (int at = 0; at < scores.exercises().size(); at++) {
      ((ObjectNode) root.path("exercises").path(at))
          .put("score", scores.exercises().get(at).score());
    }
    PolicyOutcome outcome = scores.policy();
    root.remove("policy");
    if (outcome != null) {
      ObjectNode shown = MAPPER.valueToTree(outcome);
      root.set("policy", shown.remove(List.of("recipients", "warnings")));
    }
    return ResultsMapper.bytes(root);
  }

  static final class OutcomeWriter extends JsonSerializer<PolicyOutcome> {
    @Override
    public void serialize(PolicyOutcome outcome, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      JsonNode tree = MAPPER.valueToTree(outcome);
      tree.serialize(out, provider);
    }
  }

  static final class OutcomeReader extends JsonDeserializer<PolicyOutcome> {
    @Override
    public PolicyOutcome deserialize(JsonParser in, DeserializationContext context)
        throws IOException {
      return MAPPER.readValue(in, PolicyOutcome.class);
    }
  }

  private static final class TimeReader extends JsonDeserializer<StatedTime> {
    @Override
    public StatedTime deserialize(JsonParser in, DeserializationContext context)
        throws IOException {
      String text = in.getText();
      return StatedTime.parse(text)
          .orElseThrow(() -> context.weirdStringException(text, StatedTime.class, "not a time"));
    }
  }
}
