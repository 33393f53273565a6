package taba.grader.assignment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taba.grader.assignment.catalog.SpellingSuggester;

/** The fields of one mapping, by key. Unknown and repeated keys are reported as errors. */
final class ConfigMapping {
  private final Map<String, ConfigNode.ConfigField> fields = new HashMap<>();
  private final ErrorCollector errors;

  ConfigMapping(ConfigNode.Mapping mapping, List<String> known, ErrorCollector errors) {
    this.errors = errors;
    for (ConfigNode.ConfigField field : mapping.fields()) {
      if (!known.contains(field.key())) {
        errors.add(
            field.line(), "Unknown key \"" + field.key() + "\". " + advice(field.key(), known));
        continue;
      }
      ConfigNode.ConfigField first = fields.putIfAbsent(field.key(), field);
      if (first != null) {
        errors.add(
            field.line(),
            field.key() + " is already given on line " + first.line() + ". Remove one of the two.");
      }
    }
  }

  Optional<ConfigValue> get(String key) {
    return Optional.ofNullable(fields.get(key))
        .map(field -> new ConfigValue(key, field.value(), errors));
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
    return AssignmentKeys.placementHint(key)
        .orElse(
            SpellingSuggester.advice(
                key, known, "The keys here are " + String.join(", ", known) + "."));
  }
}
