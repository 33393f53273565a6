package taba.grader.intake.lms;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.reader.UnicodeReader;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.archive.FileNode;
import taba.grader.intake.archive.UnreadableFileException;
import taba.grader.model.StatedTime;

/**
 * Reads the submitters from Gradescope's metadata file. It is streamed, since it also holds every
 * past result.
 */
final class GradescopeMetadata {
  /** One submission: its authors, when it was handed in, and what could not be read. */
  record ExportEntry(List<Submitter> group, Optional<StatedTime> createdAt, List<String> notes) {}

  record Submitter(@Nullable String name, @Nullable String sid, @Nullable String email) {
    Optional<String> label() {
      return Stream.of(name, sid, email).filter(Objects::nonNull).findFirst();
    }
  }

  private GradescopeMetadata() {}

  /** The submissions by the name of their folder. */
  static Map<String, ExportEntry> read(FileNode file) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    YAMLFactory yaml = YAMLFactory.builder().loaderOptions(options).build();
    Map<String, ExportEntry> submitters = new TreeMap<>();
    try (Reader text = new UnicodeReader(file.open());
        JsonParser parser = yaml.createParser(text)) {
      expect(parser, JsonToken.START_OBJECT);
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        submitters.put(parser.currentName(), submission(parser));
      }
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : " near line " + e.getLocation().getLineNr();
      throw new UnreadableFileException(
          "has a " + file.name() + " that cannot be read" + line + ". Export it again");
    }
    return submitters;
  }

  private static ExportEntry submission(JsonParser parser) throws IOException {
    Optional<StatedTime> createdAt = Optional.empty();
    List<Submitter> group = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    expect(parser, JsonToken.START_OBJECT);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = key(parser);
      if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("submitters")) {
        while (parser.nextToken() == JsonToken.START_OBJECT) {
          group.add(submitter(parser));
        }
        if (!parser.hasToken(JsonToken.END_ARRAY)) {
          throw new JsonParseException(parser, "Expected a submitter");
        }
      } else if (key.equals("created_at") && parser.currentToken().isScalarValue()) {
        createdAt = StatedTime.parse(parser.getText());
        if (createdAt.isEmpty()) {
          notes.add(
              "The date \"%s\" on line %s of the export's metadata was not understood."
                  .formatted(parser.getText(), parser.currentTokenLocation().getLineNr()));
        }
      } else {
        parser.skipChildren();
      }
    }
    return new ExportEntry(group, createdAt, notes);
  }

  private static Submitter submitter(JsonParser parser) throws IOException {
    Map<String, String> fields = new HashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = key(parser);
      JsonToken value = parser.nextToken();
      // As text, an id keeps its leading zeros.
      if (value.isScalarValue() && value != JsonToken.VALUE_NULL && !parser.getText().isBlank()) {
        fields.put(key, EntryNames.composed(parser.getText().strip()));
      }
      parser.skipChildren();
    }
    return new Submitter(fields.get("name"), fields.get("sid"), fields.get("email"));
  }

  /** Ruby writes its symbols with a colon in front. */
  private static String key(JsonParser parser) throws IOException {
    String key = parser.currentName();
    return key.startsWith(":") ? key.substring(1) : key;
  }

  private static void expect(JsonParser parser, JsonToken token) throws IOException {
    if (parser.nextToken() != token) {
      throw new JsonParseException(parser, "Expected " + token);
    }
  }
}
