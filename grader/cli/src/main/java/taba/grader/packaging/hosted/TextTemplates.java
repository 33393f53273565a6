package taba.grader.packaging.hosted;

import com.samskivert.mustache.Mustache;
import java.util.Map;
import taba.grader.support.Resources;

/**
 * The Mustache templates among one package's resources. Values go in as they are, so callers escape
 * them for the language of the file.
 */
public record TextTemplates(String folder) {
  public String fill(String name) {
    return fill(name, Map.of());
  }

  public String fill(String name, Map<String, ?> values) {
    String path = "/taba/grader/packaging/" + folder + "/" + name + ".mustache";
    return Mustache.compiler()
        .escapeHTML(false)
        .emptyStringIsFalse(true)
        .compile(Resources.text(TextTemplates.class, path).orElseThrow())
        .execute(values);
  }
}
