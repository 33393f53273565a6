package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the source behind a place or a class, wherever the student put it and whatever the LMS
 * called it. Where two different files fit equally well it finds neither, since marking the lines
 * of the wrong one would mislead.
 */
final class SourceLookup {
  private final List<DisplayedSource> files = new ArrayList<>();

  SourceLookup(SortedMap<String, String> sources) {
    for (Map.Entry<String, String> source : sources.entrySet()) {
      files.add(new DisplayedSource(source.getKey(), source.getValue()));
    }
  }

  /** The source of a file named by package, such as {@code edu/Index.java}. */
  @Nullable DisplayedSource ofFile(String file) {
    String name = file.substring(file.lastIndexOf('/') + 1);
    String folder = file.substring(0, file.length() - name.length());
    List<DisplayedSource> found = new ArrayList<>();
    for (DisplayedSource source : files) {
      if (source.name.equals(name)
          && (source.path.equals(file) || source.outline().folder().equals(folder))) {
        found.add(source);
      }
    }
    if (found.isEmpty()) {
      String type = name.substring(0, Math.max(0, name.lastIndexOf('.')));
      for (DisplayedSource source : files) {
        if (source.text.contains(type) && source.outline().classNames().contains(folder + type)) {
          found.add(source);
        }
      }
    }
    for (DisplayedSource other : found) {
      if (!other.text.equals(found.get(0).text)) {
        return null;
      }
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /** The source of a class such as {@code edu.Answers$Index}. */
  @Nullable DisplayedSource ofClass(String name) {
    int nested = name.indexOf('$', name.lastIndexOf('.') + 2);
    String outermost = nested < 0 ? name : name.substring(0, nested);
    return ofFile(outermost.replace('.', '/').concat(".java"));
  }
}
