package taba.grader.assignment.catalog;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import taba.grader.outline.RunningJdk;
import taba.spi.NonSolution;
import taba.spi.Solution;

/** Takes the reference programs that are nested in an exercise's interface out of its classes. */
final class NestedReferences {
  private static final List<String> MARKS =
      List.of(Type.getDescriptor(Solution.class), Type.getDescriptor(NonSolution.class));

  private NestedReferences() {}

  /**
   * The classes that are left. If any is marked as a reference, then all that implement the
   * interface go, since a solution may inherit its code. A student's class inherits the names of
   * the interface's members, so those of the references go too.
   *
   * @param classes the interface and all that is nested in it, by internal name
   */
  static SortedMap<String, byte[]> without(String root, SortedMap<String, byte[]> classes) {
    if (classes.size() == 1) {
      return classes;
    }
    Map<String, ClassNode> nodes = new TreeMap<>();
    classes.forEach(
        (name, bytes) -> {
          ClassNode node = new ClassNode();
          new ClassReader(RunningJdk.loadable(bytes)).accept(node, 0);
          nodes.put(name, node);
        });
    if (nodes.values().stream().noneMatch(NestedReferences::isMarked)) {
      return classes;
    }
    List<String> implementations =
        nodes.keySet().stream().filter(name -> inherits(name, root, nodes)).toList();
    Predicate<String> hidden =
        name -> implementations.stream().anyMatch(outer -> (name + "$").startsWith(outer + "$"));
    nodes.keySet().removeIf(hidden);
    SortedMap<String, byte[]> left = new TreeMap<>();
    nodes.forEach(
        (name, node) -> {
          node.innerClasses.removeIf(inner -> hidden.test(inner.name));
          if (node.nestMembers != null) {
            node.nestMembers.removeIf(hidden);
          }
          ClassWriter writer = new ClassWriter(0);
          node.accept(writer);
          left.put(name, writer.toByteArray());
        });
    return left;
  }

  private static boolean isMarked(ClassNode node) {
    return node.visibleAnnotations != null
        && node.visibleAnnotations.stream().anyMatch(mark -> MARKS.contains(mark.desc));
  }

  private static boolean inherits(String name, String root, Map<String, ClassNode> nodes) {
    ClassNode node = nodes.get(name);
    return node != null
        && (node.interfaces.stream()
                .anyMatch(type -> type.equals(root) || inherits(type, root, nodes))
            || inherits(Objects.requireNonNull(node.superName), root, nodes));
  }
}
