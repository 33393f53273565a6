package taba.grader.gradebook.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import taba.grader.assignment.catalog.SpellingSuggester;
import taba.grader.model.UsageException;

/** The gradebook formats that can be exported. */
public enum ExportFormat {
  CSV,
  CANVAS,
  CANVAS_JSON,
  MOODLE,
  MOODLE_FEEDBACK,
  BLACKBOARD,
  BRIGHTSPACE,
  LTI;

  /** The name used on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The format with this id; a usage error that suggests the nearest if there is none. */
  public static ExportFormat named(String id) {
    List<String> ids = Arrays.stream(values()).map(ExportFormat::id).toList();
    int index = ids.indexOf(id.toLowerCase(Locale.ROOT));
    if (index < 0) {
      String advice = (SpellingSuggester.advice(id, ids, "") + " The formats are ").stripLeading();
      throw new UsageException(
          "There is no format \"%s\". %s%s.".formatted(id, advice, String.join(", ", ids)));
    }
    return values()[index];
  }
}
