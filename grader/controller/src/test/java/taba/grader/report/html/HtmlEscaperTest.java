package taba.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HtmlEscaperTest {
  @Test
  void spellsOutWhatWouldHideOrReorderText() {
    assertThat(HtmlEscaper.escape("\0\r\u0085\u2028\u202e\u2066\ufeff\ud800"))
        .isEqualTo("\\u0000\\u000D\\u0085\\u2028\\u202E\\u2066\\uFEFF\\uD800");
  }

  @Test
  void setsPairedBackticksAsCode() {
    assertThat(HtmlEscaper.escapeWithCode("Use `a<b` or `c`, not ` <i>"))
        .isEqualTo("Use <code>a&lt;b</code> or <code>c</code>, not ` &lt;i&gt;");
  }

  @Test
  void leavesEveryScriptAlone() {
    String text = "é 漢 שלום می\u200cخواهم 😀\t\n";

    assertThat(HtmlEscaper.escape(text)).isEqualTo(text);
  }

  @Property(tries = 300, seed = "1")
  void escapedTextHasNoMarkupAndCanBeWritten(@ForAll char[] units) {
    String escaped = HtmlEscaper.escape(new String(units));

    assertThat(escaped).doesNotContain("<", ">", "\"", "'");
    assertThat(UTF_8.newEncoder().canEncode(escaped)).isTrue();
  }

  @Property(tries = 300, seed = "1")
  void aLinkLeadsToTheFileOfThatName(@ForAll String name) {
    assertThat(URI.create(IndexPage.link(name)).getPath()).isEqualTo("reports/" + name + ".html");
  }
}
