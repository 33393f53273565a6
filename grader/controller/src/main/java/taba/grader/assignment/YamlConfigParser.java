package taba.grader.assignment;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import taba.grader.model.UsageException;

/**
 * Parses YAML into {@link ConfigNode}s. It uses SnakeYAML directly, since Jackson's YAML module
 * would read an alias as its name, and 010 as eight.
 */
final class YamlConfigParser {
  private final String text;
  private final ErrorCollector errors;

  private YamlConfigParser(String text, ErrorCollector errors) {
    this.text = text;
    this.errors = errors;
  }

  static ConfigNode parse(String text, ErrorCollector errors) {
    return new YamlConfigParser(text, errors).document();
  }

  private ConfigNode document() {
    refuseControlCharacters();
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(10);
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(new StringReader(text)), options);
      var root = new Composer(parser, new Resolver(), options).getSingleNode();
      return root == null ? new ConfigNode.Scalar(1, "") : convert(root, 0);
    } catch (MarkedYAMLException e) {
      throw explained(e);
    } catch (YAMLException | IllegalArgumentException e) {
      throw errors.fatal(1, "This is not valid YAML (" + e.getMessage() + ").");
    }
  }

  private void refuseControlCharacters() {
    int line = 1;
    for (int c : text.codePoints().toArray()) {
      if (!StreamReader.isPrintable(c)) {
        throw errors.fatal(
            line, "There is an invisible character (" + Character.getName(c) + "). Remove it.");
      }
      line += c == '\n' ? 1 : 0;
    }
  }

  private UsageException explained(MarkedYAMLException e) {
    int noticed = line(e.getProblemMark());
    String problem = "This is not valid YAML (" + e.getProblem().strip() + "). ";
    if (e.getProblem().contains("another document")) {
      return errors.fatal(noticed, "A second document begins here. Remove the --- line.");
    }
    // The parser may notice an error only on a later line.
    int begun = e.getContextMark() == null ? noticed - 1 : line(e.getContextMark());
    for (int line : new int[] {noticed, Math.max(1, begun)}) {
      Optional<String> fix = SyntaxErrorHints.inYaml(text, line);
      if (fix.isPresent()) {
        return errors.fatal(line, problem + fix.get());
      }
    }
    if (e.getProblem().contains("expected ':'")) {
      return errors.fatal(begun, problem + "Write key: value, or begin a list item with a dash.");
    }
    return errors.fatal(
        noticed, problem + "Check the indentation: what belongs together starts in one column.");
  }

  private ConfigNode convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
    int line = line(node.getStartMark());
    if (depth > ConfigNode.MAX_DEPTH) {
      throw errors.fatal(line, "This is nested too deeply. Check the indentation.");
    }
    if (node instanceof SequenceNode sequence) {
      return new ConfigNode.ItemList(
          line, sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList());
    }
    if (node instanceof MappingNode mapping) {
      List<ConfigNode.ConfigField> fields = new ArrayList<>();
      for (NodeTuple tuple : mapping.getValue()) {
        if (!(convert(tuple.getKeyNode(), depth + 1) instanceof ConfigNode.Scalar key)) {
          throw errors.fatal(line, "A key must be a word. Check the brackets.");
        }
        fields.add(
            new ConfigNode.ConfigField(
                key.line(), key.text(), convert(tuple.getValueNode(), depth + 1)));
      }
      return new ConfigNode.Mapping(line, fields);
    }
    return scalar((ScalarNode) node, line);
  }

  /** Converts a scalar, and reports valid YAML that is probably a typing error. */
  private ConfigNode scalar(ScalarNode node, int line) {
    String value = node.getValue();
    if (node.getTag().equals(Tag.NULL)) {
      return new ConfigNode.Scalar(line, "");
    }
    if (node.isPlain() && value.matches("[“”„‘’][^“”„]*[“”‘’]")) {
      errors.add(line, value + " is in curly quotes. " + SyntaxErrorHints.CURLY_QUOTES);
      return new ConfigNode.Scalar(line, value.substring(1, value.length() - 1));
    }
    int end = text.offsetByCodePoints(0, node.getEndMark().getIndex());
    if (node.isPlain() && text.substring(end, Math.min(text.length(), end + 3)).matches(" #\\d")) {
      errors.add(
          line, "The # after \"" + value + "\" begins a comment. Put the whole value in quotes.");
    }
    return new ConfigNode.Scalar(line, value);
  }

  private static int line(Mark mark) {
    return mark.getLine() + 1;
  }
}
