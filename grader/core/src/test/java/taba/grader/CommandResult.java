package taba.grader;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** How a command line ended, and what it printed. */
public record CommandResult(int exit, String out, String err) {
  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  /** By exercise, from a report printed as JSON. */
  public Map<String, String> verdicts() throws IOException {
    Map<String, String> verdicts = new LinkedHashMap<>();
    for (JsonNode exercise : json().get("exercises")) {
      verdicts.put(exercise.get("id").asText(), exercise.get("verdict").asText());
    }
    return verdicts;
  }
}
