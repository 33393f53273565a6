package taba.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One node of an argument that is being planned, with all below it. Null is the empty list or tree.
 * An array or a string is planned as a chain, and a number or other plain value as one node.
 */
final class Sketch {
  static final int USUAL_DETAIL = 2;
  static final int DETAILS = 5;

  /** The detail of an element that only prints as 1. */
  static final int LOOK_ALIKE = -1;

  NodeKind kind;
  final List<@Nullable Sketch> children;

  /** Decides the first of the node's data: the number itself, or that letter, name or constant. */
  long value;

  /** Decides the rest together with the value: further fields, and the length of a list inside. */
  int detail = USUAL_DETAIL;

  Sketch(NodeKind kind, List<@Nullable Sketch> children) {
    this.kind = kind;
    this.children = children;
  }

  static Sketch plain(long value) {
    Sketch sketch = new Sketch(NodeKind.PLAIN, new ArrayList<>());
    sketch.value = value;
    return sketch;
  }

  /** A chain from the front; in a tree, each node after its first child, as keys are ordered. */
  static List<Sketch> inOrder(@Nullable Sketch root) {
    List<Sketch> nodes = new ArrayList<>();
    collect(root, true, nodes);
    return nodes;
  }

  static List<Sketch> preorder(@Nullable Sketch root) {
    List<Sketch> nodes = new ArrayList<>();
    collect(root, false, nodes);
    return nodes;
  }

  private static void collect(@Nullable Sketch node, boolean inOrder, List<Sketch> nodes) {
    if (node != null) {
      int before = inOrder && node.children.size() > 1 ? 1 : 0;
      if (before == 1) {
        collect(node.children.get(0), true, nodes);
      }
      nodes.add(node);
      for (int i = before; i < node.children.size(); i++) {
        collect(node.children.get(i), inOrder, nodes);
      }
    }
  }

  /** The nodes that hold data, in order. */
  static List<Sketch> withData(@Nullable Sketch root) {
    List<Sketch> nodes = inOrder(root);
    nodes.removeIf(node -> !node.kind.hasData());
    return nodes;
  }

  /** A copy, in which the target is replaced if there is one. */
  @SuppressWarnings("ReferenceEquality") // The target is a place in this tree.
  static @Nullable Sketch copy(
      @Nullable Sketch node, @Nullable Sketch target, @Nullable Sketch replacement) {
    if (node == null || node == target) {
      return node == null ? null : copy(replacement, null, null);
    }
    Sketch copy = new Sketch(node.kind, new ArrayList<>(node.children.size()));
    copy.takeData(node);
    for (Sketch child : node.children) {
      copy.children.add(copy(child, target, replacement));
    }
    return copy;
  }

  void takeData(Sketch other) {
    value = other.value;
    detail = other.detail;
  }

  /** Gives each node the data that the one at its place in the other list has now. */
  static void rearrange(List<Sketch> nodes, List<Sketch> sources) {
    List<Sketch> data = new ArrayList<>();
    for (Sketch source : sources) {
      data.add(plain(0));
      data.get(data.size() - 1).takeData(source);
    }
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).takeData(data.get(i));
    }
  }

  /** Reverses a chain, or swaps the sides at every node of a tree. */
  static void mirror(@Nullable Sketch root, boolean tree) {
    if (tree) {
      for (Sketch node : preorder(root)) {
        if (node.kind.isSymmetric()) {
          Collections.reverse(node.children);
        }
      }
    } else {
      List<Sketch> backwards = withData(root);
      Collections.reverse(backwards);
      rearrange(withData(root), backwards);
    }
  }

  /** Makes the second half the mirror image of the first. */
  static void symmetrize(@Nullable Sketch root, boolean tree) {
    if (!tree) {
      List<Sketch> nodes = withData(root);
      for (int i = 0; i < nodes.size() / 2; i++) {
        nodes.get(nodes.size() - 1 - i).takeData(nodes.get(i));
      }
    } else if (root != null && root.kind.isSymmetric()) {
      int count = root.children.size();
      for (int i = 0; i < count / 2; i++) {
        Sketch image = copy(root.children.get(i), null, null);
        mirror(image, true);
        root.children.set(count - 1 - i, image);
      }
      if (count % 2 == 1) {
        symmetrize(root.children.get(count / 2), true);
      }
    }
  }

  /** The children that could stand where this node does, the empty one included. */
  List<@Nullable Sketch> heirs() {
    List<@Nullable Sketch> heirs = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      if (kind.childTypes().get(i).equals(kind.type()) && !heirs.contains(children.get(i))) {
        heirs.add(children.get(i));
      }
    }
    return heirs;
  }
}
