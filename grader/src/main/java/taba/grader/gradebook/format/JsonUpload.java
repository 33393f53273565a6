package taba.grader.gradebook.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;

/** Writes an export file in JSON, indented the same on every platform. */
final class JsonUpload {
  interface JsonBody {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private JsonUpload() {}

  static ExportFile of(int submissions, JsonBody body) {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return new ExportFile(
        submissions,
        out -> {
          try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(
                new DefaultPrettyPrinter()
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            body.writeTo(json);
            json.writeRaw('\n');
          }
        });
  }
}
