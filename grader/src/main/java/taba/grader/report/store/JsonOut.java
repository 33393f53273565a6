package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes JSON objects with Jackson's streaming API, which starts far quicker than databind. */
final class JsonOut {
  /** Writes the fields of the object that stands for a value. */
  interface Shape<T> {
    void write(JsonOut out, T value) throws IOException;
  }

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private final JsonGenerator json;

  private JsonOut(JsonGenerator json) {
    this.json = json;
  }

  static <T> void write(OutputStream stream, T value, Shape<T> shape) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(stream)) {
      json.setPrettyPrinter(new JsonLayout());
      new JsonOut(json).braces(value, shape);
      json.writeRaw('\n');
    }
  }

  static <T> byte[] bytes(T value, Shape<T> shape) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes, value, shape);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Null is left out. */
  void text(String name, @Nullable String value) throws IOException {
    if (value != null) {
      json.writeStringField(name, value);
    }
  }

  void number(String name, long value) throws IOException {
    json.writeNumberField(name, value);
  }

  void number(String name, BigDecimal value) throws IOException {
    json.writeNumberField(name, value);
  }

  void flag(String name, boolean value) throws IOException {
    json.writeBooleanField(name, value);
  }

  void texts(String name, List<String> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  /** Null is left out. */
  <T> void object(String name, @Nullable T value, Shape<T> shape) throws IOException {
    if (value != null) {
      json.writeFieldName(name);
      braces(value, shape);
    }
  }

  <T> void objects(String name, List<T> values, Shape<T> shape) throws IOException {
    json.writeArrayFieldStart(name);
    for (T value : values) {
      braces(value, shape);
    }
    json.writeEndArray();
  }

  private <T> void braces(T value, Shape<T> shape) throws IOException {
    json.writeStartObject();
    shape.write(this, value);
    json.writeEndObject();
  }
}
