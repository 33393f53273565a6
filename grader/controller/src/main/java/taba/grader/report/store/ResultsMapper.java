package taba.grader.report.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonAppend;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Mistake;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.SourceLocation;
import taba.grader.model.Student;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Rule;
import taba.spi.Style;

/**
 * Maps the model's records to the JSON of a results folder, whose schema is
 * docs/report.schema.json. A component's name is its field's name, and null is left out. In
 * reading, unknown fields are ignored, and a field is required unless a mix-in here says otherwise.
 */
final class ResultsMapper {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPrettyPrinter(new JsonIndenter())
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .defaultPropertyInclusion(JsonInclude.Value.construct(Include.NON_NULL, Include.ALWAYS))
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .addMixIn(Verdict.class, IdMixIn.class)
          .addMixIn(Mistake.class, IdMixIn.class)
          .addMixIn(Rule.class, IdMixIn.class)
          .addMixIn(Style.class, IdMixIn.class)
          .addMixIn(Student.Lms.class, IdMixIn.class)
          .addMixIn(Student.class, StudentMixIn.class)
          .addMixIn(SubmissionScore.class, SubmissionScoreMixIn.class)
          .addMixIn(ExerciseScore.class, ExerciseScoreMixIn.class)
          .addMixIn(Violation.class, ViolationMixIn.class)
          .addMixIn(BatchResults.class, BatchResultsMixIn.class)
          .build();

  private ResultsMapper() {}

  static void write(OutputStream out, Object value) throws IOException {
    MAPPER
        .writerWithDefaultPrettyPrinter()
        .withAttribute(SchemaVersion.FIELD, SchemaVersion.CURRENT)
        .writeValue(out, value);
    out.write('\n');
  }

  static byte[] bytes(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  interface IdMixIn {
    @JsonValue
    String id();
  }

  interface StudentMixIn {
    @JsonSetter(nulls = Nulls.SET)
    @Nullable String id();

    @JsonSetter(nulls = Nulls.SET)
    @Nullable String name();

    @JsonSetter(nulls = Nulls.SET)
    @Nullable String login();
  }

  interface SubmissionScoreMixIn {
    @JsonSetter(nulls = Nulls.SET)
    @JsonSerialize(using = PolicyJson.OutcomeWriter.class)
    @JsonDeserialize(using = PolicyJson.OutcomeReader.class)
    @Nullable PolicyOutcome policy();
  }

  interface ExerciseScoreMixIn {
    @JsonSetter(nulls = Nulls.SET)
    @Nullable Mistake mistake();
  }

  interface ViolationMixIn {
    @JsonInclude(Include.NON_EMPTY)
    List<SourceLocation> places();
  }

  @JsonAppend(prepend = true, attrs = @JsonAppend.Attr(SchemaVersion.FIELD))
  @JsonPropertyOrder({"title", "seed", "notes", "faults", "submissions"})
  interface BatchResultsMixIn {
    @JsonDeserialize(contentConverter = ScoreInterner.class)
    List<SubmissionScore> submissions();
  }
}
