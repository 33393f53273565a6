package taba.grader.engine.recorder;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * The log that the page's stepper replays: a JSON array of entries, each an array that starts with
 * its tag. Inputs, values and scopes are numbered from 0 in the order of their entries. An entry
 * takes effect in the next step.
 *
 * <pre>
 * "input", argument, "list" | "tree" | "array", what its end is called
 * "cell",  number, input, label, [the cells that it links to; -1 for none]
 * "pass",  cell                       the run followed one of its links
 * "site",  "file:line"                the run made or stored something there for the first time
 * "value", text, [[path, "cell" | "end" | "closure", the cell or the scope], ...]
 * "scope", title, file, line, object  a frame or a closure; scope 0 holds the static fields
 * "set",   scope, name, value         -1 takes the variable away
 * "step",  "call", scope, line, the caller's line, how many of its variables are arguments
 * "step",  "return" | "throw", scope, line, value or -1
 * "step",  "assign", scope, line, name
 * "step",  "loop" | "change" | "stop", scope, line
 * </pre>
 *
 * The text is ASCII and has no character that is special in HTML, so its length is its cost.
 */
public final class StepEntries {
  private final StringBuilder text = new StringBuilder();

  /** One entry as JSON. Its parts are strings, numbers, booleans and lists of those. */
  public static String entry(Object... parts) {
    StringBuilder json = new StringBuilder();
    write(json, Arrays.asList(parts));
    return json.toString();
  }

  void add(Object... parts) {
    write(text, Arrays.asList(parts));
    text.append(',');
  }

  void addWritten(String entry) {
    text.append(entry).append(',');
  }

  int length() {
    return text.length();
  }

  /** The entries that were there at this length, each followed by a comma. */
  String upTo(int length) {
    return text.substring(0, length);
  }

  private static void write(StringBuilder json, Object value) {
    if (value instanceof List<?> list) {
      json.append('[');
      for (int i = 0; i < list.size(); i++) {
        write(json.append(i == 0 ? "" : ","), list.get(i));
      }
      json.append(']');
    } else if (value instanceof String string) {
      json.append('"');
      for (int i = 0; i < string.length(); i++) {
        char next = string.charAt(i);
        if (next < ' ' || next > '~' || "\"\\'<>&".indexOf(next) >= 0) {
          json.append("\\u").append(HexFormat.of().toHexDigits(next));
        } else {
          json.append(next);
        }
      }
      json.append('"');
    } else {
      json.append(value);
    }
  }
}
