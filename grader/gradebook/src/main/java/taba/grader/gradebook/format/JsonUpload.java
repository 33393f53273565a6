package taba.grader.gradebook.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;

/** Writes an export file in JSON, indented the same on every platform. */
final class JsonUpload {
  private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");
  private static final ObjectWriter WRITER =
      new JsonMapper()
          .writer(
              new DefaultPrettyPrinter().withObjectIndenter(INDENTER).withArrayIndenter(INDENTER))
          .with(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN);

  private JsonUpload() {}

  static ExportFile of(int submissions, JsonNode body) {
    return new ExportFile(
        submissions, out -> out.write((WRITER.writeValueAsString(body) + "\n").getBytes(UTF_8)));
  }
}
