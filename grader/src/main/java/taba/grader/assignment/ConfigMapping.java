package taba.grader.assignment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taba.grader.assignment.catalog.SpellingSuggester;

/** The keys of one mapping, each known and given once. */
final class ConfigMapping {
  private final Map<String, ConfigNode.Field> fields = new HashMap<>();
  private final ErrorCollector mistakes;

  ConfigMapping(ConfigNode.Mapping mapping, List<String> known, ErrorCollector mistakes) {
    this.mistakes = mistakes;
    for (ConfigNode.Field field : mapping.fields()) {
      if (!known.contains(field.key())) {
        mistakes.add(
            field.line(), "Unknown key \"" + field.key() + "\". " + advice(field.key(), known));
        continue;
      }
      ConfigNode.Field first = fields.putIfAbsent(field.key(), field);
      if (first != null) {
        mistakes.add(
            field.line(),
            field.key() + " is already given on line " + first.line() + ". Remove one of the two.");
      }
    }
  }

  Optional<ConfigValue> get(String key) {
    return Optional.ofNullable(fields.get(key))
        .map(field -> new ConfigValue(key, field.value(), mistakes));
  }

  private static String advice(String key, List<String> known) {
    if (key.matches("\\d+%?")) {
      // In {points: 2,5} the comma ends the value, and 5 becomes a key.
      return SyntaxErrorHints.DECIMAL_COMMA;
    }
    if (key.matches(".*[\\h&&[^ \\t]].*")) {
      return SyntaxErrorHints.NO_BREAK_SPACES;
    }
    if (key.contains(":")) {
      return "Put a space after the colon.";
    }
    return AssignmentKeys.placeOf(key)
        .or(() -> SpellingSuggester.nearest(key, known).map(near -> "Did you mean " + near + "?"))
        .orElse("The keys here are " + String.join(", ", known) + ".");
  }
}
