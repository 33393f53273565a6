package taba.grader.assignment;

import java.util.List;

/** A parsed JSON or YAML value with its line number. Repeated keys are kept, to be reported. */
sealed interface ConfigNode {
  /** Deeper than any assignment; the bound also ends a YAML alias that contains itself. */
  int MAX_DEPTH = 6;

  int line();

  /** A word or a number as it was typed; empty for null. */
  record Scalar(int line, String text) implements ConfigNode {}

  record ItemList(int line, List<ConfigNode> items) implements ConfigNode {}

  record Mapping(int line, List<ConfigField> fields) implements ConfigNode {}

  record ConfigField(int line, String key, ConfigNode value) {}
}
