package taba.grader.laws;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Inserts code into the source of a labelled program. Its line numbers stay as they are. */
final class SourceEditor {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
  private static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString");

  /** What the exercise's own method is renamed to end in, when a wrapper takes its place. */
  private static final String INNER = "Inner";

  private final String text;
  private final Method exercise;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final List<MethodTree> methods = new ArrayList<>();
  private final List<BlockTree> lambdaBlocks = new ArrayList<>();
  private final NavigableMap<Integer, String> insertions = new TreeMap<>();
  private boolean wrapped;

  SourceEditor(String source, Method exercise) throws IOException {
    this.text = source.replace("@Override", "");
    this.exercise = exercise;
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("memory:///Case.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    JavacTask task =
        (JavacTask) JAVAC.getTask(null, FILES, null, List.of("-proc:none"), null, List.of(file));
    this.unit = task.parse().iterator().next();
    this.positions = Trees.instance(task).getSourcePositions();
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitMethod(MethodTree method, Void unused) {
        if (method.getBody() != null
            && method.getReturnType() != null
            && !OBJECT_METHODS.contains(method.getName().toString())) {
          methods.add(method);
        }
        return super.visitMethod(method, null);
      }

      @Override
      public Void visitLambdaExpression(LambdaExpressionTree lambda, Void unused) {
        if (lambda.getBody() instanceof BlockTree block) {
          lambdaBlocks.add(block);
        }
        return super.visitLambdaExpression(lambda, null);
      }
    }.scan(unit, null);
  }

  /** Starts every method with the statements made from its parameters. */
  void startEachMethod(Function<List<? extends VariableTree>, String> statements) {
    for (MethodTree method : methods) {
      insert(start(method.getBody()) + 1, statements.apply(method.getParameters()));
    }
  }

  /** Starts every method, and every lambda that has a block, with these statements. */
  void startEachBody(String statements) {
    startEachMethod(parameters -> statements);
    lambdaBlocks.forEach(block -> insert(start(block) + 1, statements));
  }

  /** Runs statements once before the solution and once after it, with its answer in $answer. */
  void wrap(String before, String after) {
    wrapped = true;
    for (MethodTree method : solutionMethods()) {
      String arguments =
          method.getParameters().stream()
              .map(VariableTree::getName)
              .collect(Collectors.joining(", "));
      String header = text.substring(start(method), start(method.getBody())).replace('\n', ' ');
      String wrapper =
          exercise.getReturnType() == void.class
              ? "%s { %s %s(%s); Object $answer = null; %s } "
              : "%s { %s var $answer = %s(%s); %s return $answer; } ";
      insert(
          start(method),
          wrapper.formatted(header, before, exercise.getName() + INNER, arguments, after));
    }
  }

  /** Adds a member beside the exercise's method. */
  void addMember(String declaration) {
    solutionMethods().forEach(method -> insert(start(method), declaration));
  }

  private List<MethodTree> solutionMethods() {
    List<MethodTree> found =
        methods.stream()
            .filter(method -> method.getName().contentEquals(exercise.getName()))
            .filter(method -> method.getParameters().size() == exercise.getParameterCount())
            .filter(method -> method.getModifiers().getFlags().contains(Modifier.PUBLIC))
            .toList();
    assertThat(found).as("the method %s in %s", exercise.getName(), text).isNotEmpty();
    return found;
  }

  /** Adds a class to the end of the file. */
  void append(String declaration) {
    insert(text.length(), "\n" + declaration);
  }

  String result() {
    StringBuilder edited = new StringBuilder();
    int from = 0;
    for (Map.Entry<Integer, String> insertion : insertions.entrySet()) {
      edited.append(original(from, insertion.getKey())).append(insertion.getValue());
      from = insertion.getKey();
    }
    return edited.append(original(from, text.length())).toString();
  }

  private String original(int from, int to) {
    String part = text.substring(from, to);
    String name = exercise.getName();
    String call = "(?<!Collections\\.|keys\\.|\\)\\.)\\b" + name + "(?=\\()|(?<=::)" + name + "\\b";
    return wrapped ? part.replaceAll(call, name + INNER) : part;
  }

  private void insert(int position, String code) {
    insertions.merge(position, code, String::concat);
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }
}
