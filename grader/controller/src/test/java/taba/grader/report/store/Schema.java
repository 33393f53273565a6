package taba.grader.report.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The published schema, closed so that a field which it fails to describe is an error too. */
public final class Schema {
  static final JsonNode PUBLISHED = read();
  private static final JsonSchema CLOSED = closed();

  private Schema() {}

  public static List<String> errors(String json) {
    return CLOSED.validate(json, InputFormat.JSON).stream().map(Object::toString).toList();
  }

  private static JsonNode read() {
    try {
      return new ObjectMapper().readTree(new File("../../docs/report.schema.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonSchema closed() {
    JsonNode schema = PUBLISHED.deepCopy();
    for (JsonNode definition : schema.get("$defs")) {
      if (definition.has("properties")) {
        ((ObjectNode) definition).put("additionalProperties", false);
      }
    }
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema);
  }
}
