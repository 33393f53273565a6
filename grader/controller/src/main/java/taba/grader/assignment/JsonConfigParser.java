package taba.grader.assignment;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Parses JSON into {@link ConfigNode}s. Comments and trailing commas are allowed. */
final class JsonConfigParser {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final JsonParser parser;
  private final ErrorCollector errors;

  private JsonConfigParser(JsonParser parser, ErrorCollector errors) {
    this.parser = parser;
    this.errors = errors;
  }

  static ConfigNode parse(String text, ErrorCollector errors) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonConfigParser(parser, errors).document();
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      // Drop the parts of Jackson's message about its own settings and character codes.
      String problem =
          e.getOriginalMessage()
              .replaceAll(" \\(code [^)]*\\)| \\((for|start|JSON) .*|: enable `.*", "");
      String fix =
          SyntaxErrorHints.inJson(text, line)
              .orElse("Check the commas, quotes and brackets here and on the line before.");
      throw errors.fatal(line, "This is not valid JSON (" + problem + "). " + fix);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ConfigNode document() throws IOException {
    ConfigNode root = parser.nextToken() == null ? new ConfigNode.Scalar(1, "") : value(0);
    if (parser.nextToken() != null) {
      throw errors.fatal(line(), "There is more after the closing brace. Remove it.");
    }
    return root;
  }

  private ConfigNode value(int depth) throws IOException {
    int line = line();
    if (depth > ConfigNode.MAX_DEPTH) {
      throw errors.fatal(line, "This is nested too deeply. Check the brackets.");
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<ConfigNode> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(depth + 1));
      }
      return new ConfigNode.ItemList(line, items);
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      List<ConfigNode.ConfigField> fields = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        int keyLine = line();
        String key = parser.currentName();
        parser.nextToken();
        fields.add(new ConfigNode.ConfigField(keyLine, key, value(depth + 1)));
      }
      return new ConfigNode.Mapping(line, fields);
    }
    return new ConfigNode.Scalar(
        line, parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText());
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
