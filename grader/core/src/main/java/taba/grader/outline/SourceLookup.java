package taba.grader.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the source behind a place or a class, wherever the student put it and whatever the LMS
 * called it. Where two different files fit equally well it finds neither, since marking the lines
 * of the wrong one would mislead.
 */
public final class SourceLookup {
  /** One of a submission's Java files, which need not compile. */
  public record DisplayedSource(String path, String text, String folder, List<String> classNames) {
    public String name() {
      return path.substring(path.lastIndexOf('/') + 1);
    }
  }

  private final List<DisplayedSource> files = new ArrayList<>();

  public SourceLookup(SortedMap<String, String> sources) {
    sources.forEach(
        (path, text) -> {
          SourceOutline outline = SourceOutline.of(text);
          files.add(new DisplayedSource(path, text, outline.folder(), outline.classNames()));
        });
  }

  /** The source of a file named by package, such as {@code edu/Index.java}. */
  public @Nullable DisplayedSource ofFile(String file) {
    List<DisplayedSource> found =
        files.stream()
            .filter(one -> one.path().equals(file) || file.equals(one.folder() + one.name()))
            .toList();
    if (found.isEmpty()) {
      String type = file.substring(0, Math.max(0, file.lastIndexOf('.')));
      found = files.stream().filter(one -> one.classNames().contains(type)).toList();
    }
    return found.stream().map(DisplayedSource::text).distinct().count() == 1 ? found.get(0) : null;
  }

  /** The source of a class such as {@code edu.Answers$Index}. */
  public @Nullable DisplayedSource ofClass(String name) {
    int nested = name.indexOf('$', name.lastIndexOf('.') + 2);
    String outermost = nested < 0 ? name : name.substring(0, nested);
    return ofFile(outermost.replace('.', '/') + ".java");
  }
}
