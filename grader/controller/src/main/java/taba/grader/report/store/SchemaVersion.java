package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.model.UsageException;

/** The version of the stored formats. Adding a field does not change it. */
final class SchemaVersion {
  static final String FIELD = "schemaVersion";
  static final int CURRENT = 1;

  private SchemaVersion() {}

  /**
   * Looks at the version alone, since the rest of a later format may be anything.
   *
   * @throws UsageException if a later release wrote the file
   */
  static void check(Path file) throws IOException {
    try (JsonParser parser = ResultsMapper.MAPPER.createParser(Files.newInputStream(file))) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        JsonToken value = parser.nextToken();
        if (name.equals(FIELD)) {
          if (!value.isNumeric()) {
            throw new JsonMappingException(parser, "\"" + FIELD + "\" is not a number");
          }
          if (parser.getDoubleValue() > CURRENT) {
            throw new UsageException(
                "%s was written by a later taba (schemaVersion %s; this one knows %s). Upgrade taba."
                    .formatted(file, parser.getText(), CURRENT));
          }
          return;
        }
        parser.skipChildren();
      }
      throw new JsonMappingException(parser, "\"" + FIELD + "\" is missing");
    }
  }
}
