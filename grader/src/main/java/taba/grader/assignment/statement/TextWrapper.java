package taba.grader.assignment.statement;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** Sets text in lines that fit a terminal and a source comment. */
final class TextWrapper {
  private static final int WIDTH = 80;

  private TextWrapper() {}

  /** Paragraphs are filled; lists and code keep their lines. */
  static List<String> ofMarkdown(String markdown) {
    Node document = Parser.builder().build().parse(markdown);
    document.accept(new Unmarked());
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

  /** Later lines are indented as far as the marker is long. */
  static List<String> wrap(String marker, String text) {
    List<String> lines = new ArrayList<>();
    String line = "";
    String lead = marker;
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && lead.length() + line.length() + 1 + word.length() > WIDTH) {
        lines.add(lead + line);
        lead = " ".repeat(marker.length());
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(lead + line);
    return lines;
  }

  /** The renderer would put code in quotation marks and keep the author's line breaks. */
  private static final class Unmarked extends AbstractVisitor {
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
