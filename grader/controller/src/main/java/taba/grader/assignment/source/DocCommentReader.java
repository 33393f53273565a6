package taba.grader.assignment.source;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.UnknownBlockTagTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.TreePath;
import java.text.BreakIterator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import taba.derive.ExerciseText;

/**
 * Reads an exercise's title, statement and hints from its doc comment. The statement becomes
 * Markdown. The others become plain text, in which only code is marked, with backticks.
 */
final class DocCommentReader {
  /** Code that the author put in backticks, or else one character that Markdown could misread. */
  private static final Pattern MARKDOWN_SIGN =
      Pattern.compile("(`[^`\\n]+`)|[\\\\*_<>\\[\\]&#`+=~]");

  /** Stands for one line break inside a fence, however many the author put there. */
  private static final String BLOCK_EDGE = "\0";

  private final boolean markdown;
  private final StringBuilder out = new StringBuilder();

  /** The marker of the items of each open list, the innermost first. */
  private final Deque<String> lists = new ArrayDeque<>();

  private boolean inCode;
  private boolean inBlock;

  private DocCommentReader(boolean markdown) {
    this.markdown = markdown;
  }

  /** Without a comment, the interface's name is all that there is to say. */
  static ExerciseText read(DocTrees trees, TreePath declaration, String name) {
    trees.setBreakIterator(BreakIterator.getSentenceInstance(Locale.US));
    DocCommentTree comment = trees.getDocCommentTree(declaration);
    if (comment == null) {
      return new ExerciseText(name, name, List.of());
    }
    List<String> hints = new ArrayList<>();
    for (DocTree tag : comment.getBlockTags()) {
      if (tag instanceof UnknownBlockTagTree hint && hint.getTagName().equalsIgnoreCase("hint")) {
        hints.add(oneLine(render(hint.getContent(), false)));
      }
    }
    hints.removeIf(String::isEmpty);
    String first = render(comment.getFirstSentence(), false);
    // A first line without a full stop ends at the empty line below it.
    String[] heading = first.split("\n\n", 2);
    String title = oneLine(heading[0]).replace("`", "").replaceFirst("\\.$", "");
    String whole = render(comment.getFullBody(), true);
    String statement =
        heading.length > 1
            ? whole.substring(whole.indexOf("\n\n") + 1).strip()
            : render(comment.getBody(), true);
    return new ExerciseText(
        title.isEmpty() ? name : title, statement.isEmpty() ? whole : statement, hints);
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }

  private static String render(List<? extends DocTree> nodes, boolean markdown) {
    DocCommentReader reader = new DocCommentReader(markdown);
    nodes.forEach(reader::add);
    return reader
        .out
        .toString()
        .replaceAll("(\\s*\n)?" + BLOCK_EDGE + "(\\s*\n)?", "\n")
        .replaceAll("(?m)[ \t]+$", "")
        .replaceAll("\n{3,}", "\n\n")
        .strip();
  }

  private void add(DocTree node) {
    if (node instanceof TextTree text) {
      addText(text.getBody());
    } else if (node instanceof EntityTree entity) {
      addText(StringEscapeUtils.unescapeHtml4("&" + entity.getName() + ";"));
    } else if (node instanceof LiteralTree literal) {
      if (node.getKind() == DocTree.Kind.CODE) {
        addCode(literal.getBody().getBody());
      } else {
        addText(literal.getBody().getBody());
      }
    } else if (node instanceof LinkTree link && link.getReference() != null) {
      if (link.getLabel().isEmpty()) {
        addCode(link.getReference().getSignature().replace('#', '.').replaceFirst("^\\.", ""));
      }
      link.getLabel().forEach(this::add);
    } else if (node instanceof StartElementTree start) {
      addElement(start.getName().toString(), true, node);
    } else if (node instanceof EndElementTree end) {
      addElement(end.getName().toString(), false, node);
    } else if (node.getKind().name().equals("MARKDOWN")) {
      // A comment that starts with ///, from Java 23 on.
      out.append(node);
    } else if (node.getKind() != DocTree.Kind.COMMENT) {
      addText(node.toString());
    }
  }

  private void addText(String written) {
    String text = written.replaceAll("\r\n?", "\n");
    if (inBlock) {
      // The space after each line's asterisk is no part of the code.
      out.append(text.replace("\n ", "\n"));
    } else if (inCode) {
      out.append(oneLine(text));
    } else {
      String flush = text.replaceAll("\n[ \t]+", "\n");
      flush = lists.isEmpty() ? flush : oneLine(flush);
      out.append(
          markdown
              ? MARKDOWN_SIGN
                  .matcher(flush)
                  .replaceAll(
                      sign ->
                          Matcher.quoteReplacement(
                              (sign.group(1) == null ? "\\" : "") + sign.group()))
              : flush);
    }
  }

  private void addCode(String code) {
    if (inCode || inBlock) {
      addText(code);
    } else {
      out.append('`').append(oneLine(code)).append('`');
    }
  }

  private void addElement(String name, boolean starts, DocTree written) {
    switch (name.toLowerCase(Locale.ROOT)) {
      case "p", "div", "blockquote", "h1", "h2", "h3", "h4" ->
          out.append(lists.isEmpty() ? "\n\n" : " ");
      case "br" -> out.append(markdown && !inBlock ? "\\\n" : "\n");
      case "b", "strong" -> mark("**");
      case "i", "em", "var" -> mark("*");
      case "sup" -> out.append(starts ? "^" : "");
      case "a", "span", "sub", "u" -> {}
      case "code", "tt" -> {
        inCode = starts;
        out.append(inBlock ? "" : "`");
      }
      case "pre" -> {
        inBlock = starts;
        out.append(!markdown ? " " : starts ? "\n\n```" + BLOCK_EDGE : BLOCK_EDGE + "```\n\n");
      }
      case "ul", "ol" -> {
        if (starts) {
          lists.push(name.equalsIgnoreCase("ol") ? "1. " : "- ");
        } else {
          lists.poll();
        }
        out.append(lists.size() == (starts ? 1 : 0) ? "\n\n" : "");
      }
      case "li" -> {
        if (starts && !lists.isEmpty()) {
          out.append("\n").append("    ".repeat(lists.size() - 1)).append(lists.peek());
        }
      }
      // Not HTML, but a type argument such as that of Optional<Integer>.
      default -> addText(written.toString());
    }
  }

  private void mark(String sign) {
    if (markdown && !inCode && !inBlock) {
      out.append(sign);
    }
  }
}
