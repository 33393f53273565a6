package taba.grader.packaging.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.commons.io.IOUtils;

/**
 * The Mustache templates among one package's resources. Values go in as they are, so callers escape
 * them for the language of the file.
 */
public record TextTemplates(String folder) {
  public String fill(String name) {
    return fill(name, Map.of());
  }

  public String fill(String name, Map<String, ?> values) {
    try {
      String text =
          IOUtils.resourceToString(
              "/taba/grader/packaging/" + folder + "/" + name + ".mustache", UTF_8);
      // A checkout on Windows may have given the template line ends that no shell accepts.
      return Mustache.compiler()
          .escapeHTML(false)
          .compile(text.replace("\r\n", "\n"))
          .execute(values);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
