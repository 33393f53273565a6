package taba.grader.report.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonAppend;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.Mistake;
import taba.grader.model.PolicyOutcome.ChangeKind;
import taba.grader.model.SourceLocation;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Rule;
import taba.spi.Style;

/**
 * Maps the model's records to the JSON of a results folder, whose schema is
 * docs/report.schema.json. A component's name is its field's name, and null is left out. In
 * reading, unknown fields are ignored, and a field is required unless it is {@code @Nullable}.
 */
final class ResultsMapper {
  private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");

  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPrettyPrinter(
              new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectFieldValueSpacing(Spacing.AFTER)
                          .withArrayEmptySeparator(""))
                  .withObjectIndenter(LINES)
                  .withArrayIndenter(LINES))
          .annotationIntrospector(new NullableComponents())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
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
          .addMixIn(BatchResults.FlagKind.class, IdMixIn.class)
          .addMixIn(ChangeKind.class, IdMixIn.class)
          .addMixIn(Violation.class, ViolationMixIn.class)
          .addMixIn(BatchResults.class, BatchResultsMixIn.class)
          .addModule(
              new SimpleModule()
                  .addSerializer(StatedTime.class, ToStringSerializer.instance)
                  .addDeserializer(StatedTime.class, new TimeReader()))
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

  interface ViolationMixIn {
    @JsonInclude(Include.NON_EMPTY)
    List<SourceLocation> places();
  }

  @JsonAppend(prepend = true, attrs = @JsonAppend.Attr(SchemaVersion.FIELD))
  @JsonPropertyOrder({"title", "seed", "notes", "faults", "submissions"})
  interface BatchResultsMixIn {}

  private static final class NullableComponents extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
      return member instanceof AnnotatedParameter parameter
              && parameter.getDeclaringClass().isRecord()
              && parameter
                  .getDeclaringClass()
                  .getRecordComponents()[parameter.getIndex()]
                  .getAnnotatedType()
                  .isAnnotationPresent(Nullable.class)
          ? JsonSetter.Value.forValueNulls(Nulls.SET)
          : super.findSetterInfo(member);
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
