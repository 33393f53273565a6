package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.Instantiatable;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Indents JSON the same way on every system, with each innermost object on one line. */
final class JsonIndenter extends MinimalPrettyPrinter implements Instantiatable<JsonIndenter> {
  private static final long serialVersionUID = 1L;
  private static final String[] BREAKS = {
    "\n", "\n  ", "\n    ", "\n      ", "\n        ", "\n          "
  };
  private static final int MAX_INDENTED_DEPTH = 4;

  private int depth;

  /** The depth of the object that is being kept on one line; 0 outside any. */
  private int flatFrom;

  @Override
  public JsonIndenter createInstance() {
    return new JsonIndenter();
  }

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    json.writeRaw('{');
    if (++depth > MAX_INDENTED_DEPTH && flatFrom == 0) {
      flatFrom = depth;
    }
  }

  @Override
  public void writeStartArray(JsonGenerator json) throws IOException {
    json.writeRaw('[');
    depth++;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    json.writeRaw(flatFrom > 0 ? "" : BREAKS[depth]);
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    beforeObjectEntries(json);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    json.writeRaw(flatFrom > 0 ? " " : BREAKS[depth]);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    writeObjectEntrySeparator(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    end(json, entries, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    end(json, values, ']');
  }

  private void end(JsonGenerator json, int members, char bracket) throws IOException {
    if (flatFrom == 0 && members > 0) {
      json.writeRaw(BREAKS[depth - 1]);
    }
    json.writeRaw(bracket);
    if (depth-- == flatFrom) {
      flatFrom = 0;
    }
  }
}
