package taba.grader.report.html;

import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;
import taba.grader.support.Resources;

/**
 * Loads and fills this package's Mustache templates, which read the components of records by name.
 * Double braces escape, and triple braces do not.
 */
final class HtmlTemplates {
  private HtmlTemplates() {}

  static Template compile(String name) {
    return Mustache.compiler()
        .withEscaper(HtmlEscaper::escape)
        .withLoader(partial -> new StringReader(resource(partial + ".mustache")))
        .emptyStringIsFalse(true)
        // That test formats the value of every section, which for a record may be a whole batch.
        .withFormatter(value -> value instanceof Record ? "record" : String.valueOf(value))
        .strictSections(true)
        .compile(resource(name + ".mustache"));
  }

  /** A page's policy lets the script with this hash run, and no other. */
  static String hash(String script) {
    return Base64.getEncoder().encodeToString(DigestUtils.sha256(script));
  }

  /** Without indentation or a script's comment lines, which every page would repeat. */
  static String resource(String name) {
    return Resources.text(HtmlTemplates.class, name)
        .orElseThrow()
        .lines()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("// "))
        .map(line -> line.strip() + "\n")
        .collect(joining());
  }
}
