package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** How a command line ended, and what it printed. */
public record CommandResult(int exit, String out, String err) {
  /** This result, after asserting its exit code. */
  public CommandResult exits(int expected) {
    assertThat(exit).as(toString()).isEqualTo(expected);
    return this;
  }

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
