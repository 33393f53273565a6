package taba.grader.assignment.statement;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** Wraps text to a width that fits a terminal and a source comment. */
final class TextWrapper {
  private static final int WIDTH = 80;

  private TextWrapper() {}

  /** Wraps the paragraphs of Markdown text. Lists and code keep their lines. */
  static List<String> ofMarkdown(String markdown) {
    Node document = Parser.builder().build().parse(markdown);
    document.accept(new PlainTextVisitor());
    TextContentRenderer renderer = TextContentRenderer.builder().build();
    List<String> lines = new ArrayList<>();
    for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      for (String line : renderer.render(block).lines().toList()) {
        lines.addAll(block instanceof Paragraph ? wrap("", line) : List.of("  " + line));
      }
    }
    return lines;
  }

  /** Wraps text after a marker such as "- ", and indents later lines by the marker's length. */
  static List<String> wrap(String marker, String text) {
    String lineBreak = "\n" + " ".repeat(marker.length());
    return List.of(
        (marker + WordUtils.wrap(text, WIDTH - marker.length(), lineBreak, false)).split("\n", -1));
  }

  /** Turns inline code and soft line breaks into text, which the renderer would quote and keep. */
  private static final class PlainTextVisitor extends AbstractVisitor {
    @Override
    public void visit(Code code) {
      replace(code, code.getLiteral());
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
      replace(lineBreak, " ");
    }

    private static void replace(Node node, String text) {
      node.insertAfter(new Text(text));
      node.unlink();
    }
  }
}
