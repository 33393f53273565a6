package taba.grader.gradebook.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;

/** A request body, indented the same on every platform. */
final class JsonUpload {
  interface Body {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private JsonUpload() {}

  static ExportFile of(int submissions, Body body) {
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
