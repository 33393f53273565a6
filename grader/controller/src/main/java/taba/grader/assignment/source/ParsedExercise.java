package taba.grader.assignment.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.ExerciseDescriptor;
import taba.grader.model.UsageException;
import taba.spi.NonSolution;
import taba.spi.Solution;

/** What an exercise file declares and on which lines, read from javac's trees and checked. */
final class ParsedExercise {
  private final Path file;
  private final String text;
  private final JavacTask task;
  private final CompilationUnitTree unit;
  private final DocTrees trees;
  private final ClassTree root;
  private final TypeElement type;
  private final List<TypeElement> references = new ArrayList<>();
  private final ExerciseDescriptor descriptor;

  /** The line of each type and method by its simple name, other than those within a reference. */
  private final Map<String, Long> lines = new HashMap<>();

  /**
   * The unit must have been analyzed without errors. Throws if it is not a well-formed exercise.
   */
  ParsedExercise(Path file, String text, JavacTask task, CompilationUnitTree unit) {
    this.file = file;
    this.text = text;
    this.task = task;
    this.unit = unit;
    this.trees = DocTrees.instance(task);
    this.root = soleInterface();
    TreePath path = trees.getPath(unit, root);
    this.type = (TypeElement) trees.getElement(path);
    if (!type.getModifiers().contains(Modifier.PUBLIC)) {
      throw mistake(
          line(root), "Students implement " + root.getSimpleName() + ", so declare it public.");
    }
    if (!root.getSimpleName().toString().matches("[A-Za-z0-9]+(_[A-Za-z0-9]+)*")) {
      throw mistake(
          line(root),
          "The interface's name gives the exercise's id, so use only the letters A to Z and digits in it.");
    }
    lines.put("", line(root));
    new MemberScanner().scan(path, null);
    if (references.stream().noneMatch(one -> one.getAnnotation(Solution.class) != null)) {
      throw mistake(
          "",
          "%s has no @Solution. Nest a class in it, as in: @Solution class Answer implements %1$s { ... }"
              .formatted(root.getSimpleName()));
    }
    this.descriptor =
        new ExerciseDescriptor(
            file.getFileName() + ", line " + line(root),
            binaryName(type),
            DocCommentReader.read(trees, path, root.getSimpleName().toString()),
            references.stream().map(this::binaryName).toList());
  }

  ExerciseDescriptor descriptor() {
    return descriptor;
  }

  /** An error at the line of this type or method, or else at that of the interface. */
  UsageException mistake(String member, String message) {
    return mistake(lines.getOrDefault(member, lines.getOrDefault("", 1L)), message);
  }

  private UsageException mistake(long line, String message) {
    return new UsageException(file + ", line " + line + ": " + message);
  }

  private ClassTree soleInterface() {
    List<ClassTree> declared =
        unit.getTypeDecls().stream()
            .filter(ClassTree.class::isInstance)
            .map(ClassTree.class::cast)
            .toList();
    ClassTree first =
        declared.stream()
            .filter(tree -> tree.getKind() == Tree.Kind.INTERFACE)
            .min(
                Comparator.comparing(
                    tree -> !tree.getModifiers().getFlags().contains(Modifier.PUBLIC)))
            .orElseThrow(
                () ->
                    mistake(
                        declared.isEmpty() ? 1 : line(declared.get(0)),
                        "An exercise is an interface, and this file declares none. `taba new NAME` writes one to start from."));
    for (ClassTree other : declared) {
      if (!other.equals(first)) {
        throw mistake(
            line(other),
            "Move %s inside the interface %s. A file holds one exercise, with all that it needs nested in it."
                .formatted(other.getSimpleName(), first.getSimpleName()));
      }
    }
    return first;
  }

  private String binaryName(TypeElement element) {
    return task.getElements().getBinaryName(element).toString();
  }

  private long line(ClassTree declaration) {
    return lineAfter(declaration.getModifiers(), declaration);
  }

  /** A declaration's annotations may stand on lines of their own above it. */
  private long lineAfter(ModifiersTree modifiers, Tree declaration) {
    int at =
        (int)
            Math.max(
                start(declaration), trees.getSourcePositions().getEndPosition(unit, modifiers));
    String rest = text.substring(Math.max(0, at));
    return unit.getLineMap().getLineNumber(text.length() - rest.stripLeading().length());
  }

  private long start(Tree tree) {
    return trees.getSourcePositions().getStartPosition(unit, tree);
  }

  private boolean implementsExercise(@Nullable Element element) {
    Types types = task.getTypes();
    return element instanceof TypeElement
        && !element.equals(type)
        && types.isSubtype(types.erasure(element.asType()), types.erasure(type.asType()));
  }

  /** Visits all that students get of the file, and collects the references on the way. */
  private final class MemberScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      TypeElement element = (TypeElement) trees.getElement(getCurrentPath());
      lines.putIfAbsent(tree.getSimpleName().toString(), line(tree));
      boolean marked =
          element.getAnnotation(Solution.class) != null
              || element.getAnnotation(NonSolution.class) != null;
      if (marked && !implementsExercise(element)) {
        throw mistake(
            line(tree),
            "%s is marked as a solution or a non-solution, so it must be a class that implements %s."
                .formatted(tree.getSimpleName(), root.getSimpleName()));
      } else if (marked) {
        references.add(element);
      }
      return implementsExercise(element) ? null : super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
      if (getCurrentPath().getParentPath().getLeaf().equals(root)) {
        lines.put(tree.getName().toString(), lineAfter(tree.getModifiers(), tree));
      }
      return super.visitMethod(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      refuseReference(tree);
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      refuseReference(tree);
      return super.visitMemberSelect(tree, null);
    }

    private void refuseReference(Tree name) {
      for (Element used = trees.getElement(getCurrentPath());
          used != null && used.getKind() != ElementKind.PACKAGE;
          used = used.getEnclosingElement()) {
        if (implementsExercise(used)) {
          throw mistake(
              unit.getLineMap().getLineNumber(Math.max(0, start(name))),
              "Students get this code and can call it, so it may not use the class "
                  + used.getSimpleName()
                  + ".");
        }
      }
    }
  }
}
