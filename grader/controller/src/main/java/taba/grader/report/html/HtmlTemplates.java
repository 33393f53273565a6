package taba.grader.report.html;

import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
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
        .withLoader(partial -> new StringReader(resource(partial.concat(".mustache"))))
        .emptyStringIsFalse(true)
        // That test formats the value of every section, which for a record may be a whole batch.
        .withFormatter(value -> value instanceof Record ? "record" : String.valueOf(value))
        .strictSections(true)
        .compile(resource(name.concat(".mustache")));
  }

  /** Without indentation, which every page would repeat. */
  static String resource(String name) {
    return Resources.text(HtmlTemplates.class, name)
        .orElseThrow()
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.strip() + "\n")
        .collect(joining());
  }

  static String fill(Template template, Record view) {
    Pieces page = new Pieces();
    template.execute(view, page);
    return String.join("", page.pieces);
  }

  /** Joining allocates the page once; a growing buffer would hold a large batch's several times. */
  private static final class Pieces extends Writer {
    private final List<String> pieces = new ArrayList<>();

    @Override
    public void write(String text) {
      pieces.add(text);
    }

    @Override
    public void write(char[] text, int offset, int length) {
      pieces.add(new String(text, offset, length));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
