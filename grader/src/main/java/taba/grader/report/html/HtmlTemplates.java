package taba.grader.report.html;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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

  /** Without indentation, which every page would repeat, and with \n however Git checked it out. */
  static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlTemplates.class.getResourceAsStream(name), name)) {
      StringBuilder out = new StringBuilder();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank()) {
          out.append(line.strip()).append('\n');
        }
      }
      return out.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
