import java.util.*;
import taba.api.*;
import taba.spi.*;

// Exercises on trees. In each, the classes without @Solution give wrong answers.

interface AreMirrors {
  sealed interface Tree<T> {}
  record Leaf<T>() implements Tree<T> {}
  record Fork<T>(Tree<T> left, T value, Tree<T> right) implements Tree<T> {}

  <T> boolean areMirrors(Tree<T> one, Tree<T> other);

  @Solution
  class Crosswise implements AreMirrors {
    public <T> boolean areMirrors(Tree<T> one, Tree<T> other) { return at(one, other, 0); }
    <T> boolean at(Tree<T> one, Tree<T> other, int depth) {
      if (!(one instanceof Fork<T> a) || !(other instanceof Fork<T> b)) return one instanceof Leaf && other instanceof Leaf;
      return a.value().equals(b.value()) && at(a.left(), b.right(), depth + 1) && at(a.right(), b.left(), depth + 1);
    }
  }
  class TrustsDeepNodes extends Crosswise {
    <T> boolean at(Tree<T> one, Tree<T> other, int depth) { return depth > 20 || super.at(one, other, depth); }
  }
  class TakesAnyLeaf extends Crosswise {
    <T> boolean at(Tree<T> one, Tree<T> other, int depth) { return one instanceof Leaf || super.at(one, other, depth); }
  }
}

interface IsSearchTree {
  class Node { int key; Node left, right; Node(int key) { this.key = key; } }

  boolean isSearchTree(Node root);

  @Solution
  class Bounds implements IsSearchTree {
    public boolean isSearchTree(Node root) { return within(root, Long.MIN_VALUE, Long.MAX_VALUE); }
    boolean within(Node node, long low, long high) {
      return node == null || low < node.key && node.key < high && within(node.left, low, node.key) && within(node.right, node.key, high);
    }
  }
  class OnlyChildren implements IsSearchTree {
    public boolean isSearchTree(Node n) {
      return n == null || (n.left == null || n.left.key < n.key) && (n.right == null || n.right.key > n.key) && isSearchTree(n.left) && isSearchTree(n.right);
    }
  }
  class NoNegativeKeys extends Bounds { public boolean isSearchTree(Node root) { return within(root, -1, Long.MAX_VALUE); } }
}

interface CountInRange {
  record Tree(int key, Tree left, Tree right) {}

  int count(@Ordered Tree tree, int low, int high);

  static boolean requires(Tree tree, int low, int high) { return low <= high; }

  @Solution
  class Pruning implements CountInRange {
    public int count(Tree tree, int low, int high) {
      if (tree == null) return 0;
      if (tree.key() < low) return count(tree.right(), low, high);
      if (tree.key() > high) return count(tree.left(), low, high);
      return 1 + count(tree.left(), low, high) + count(tree.right(), low, high);
    }
  }
  class ExcludesHigh implements CountInRange {
    public int count(Tree tree, int low, int high) { return new Pruning().count(tree, low, high - 1); }
  }
}

interface HasPathSum {
  record Ternary(int value, Ternary first, Ternary second, Ternary third) {}

  boolean hasPath(Ternary tree, int sum);

  @Solution
  class ToALeaf implements HasPathSum {
    public boolean hasPath(Ternary tree, int sum) {
      if (tree == null) return false;
      int rest = sum - tree.value();
      if (tree.first() == null && tree.second() == null && tree.third() == null) return rest == 0;
      return hasPath(tree.first(), rest) || hasPath(tree.second(), rest) || hasPath(tree.third(), rest);
    }
  }
  class GivesUpBelowZero extends ToALeaf {
    public boolean hasPath(Ternary tree, int sum) { return sum >= 0 && super.hasPath(tree, sum); }
  }
  class StopsAnywhere extends ToALeaf {
    public boolean hasPath(Ternary tree, int sum) { return tree != null && tree.value() == sum || super.hasPath(tree, sum); }
  }
}

interface EvaluateFormula {
  sealed interface Formula {}
  enum Constant implements Formula { YES, NO }
  record Not(Formula operand) implements Formula {}
  enum Operator { AND, OR }
  record Binary(Formula left, Operator operator, Formula right) implements Formula {}
  record If(Formula test, Formula then, Formula otherwise) implements Formula {}

  boolean evaluate(Formula formula);

  @Solution
  class Recursive implements EvaluateFormula {
    public boolean evaluate(Formula formula) {
      if (formula instanceof Not not) return !evaluate(not.operand());
      if (formula instanceof If choice) return evaluate(evaluate(choice.test()) ? choice.then() : choice.otherwise());
      if (formula instanceof Binary both) return both.operator() == Operator.AND ? evaluate(both.left()) && evaluate(both.right()) : evaluate(both.left()) || evaluate(both.right());
      return (Constant) Objects.requireNonNull(formula) == Constant.YES;
    }
  }
  class ForgetsOtherwise extends Recursive {
    public boolean evaluate(Formula formula) { return formula instanceof If choice ? evaluate(choice.test()) && evaluate(choice.then()) : super.evaluate(formula); }
  }
  class OrIsExclusive extends Recursive {
    public boolean evaluate(Formula formula) { return formula instanceof Binary b && b.operator() == Operator.OR ? evaluate(b.left()) ^ evaluate(b.right()) : super.evaluate(formula); }
  }
}

interface RoseMaximum {
  record Rose(double weight, ConsList<Rose> children) {}

  double maximum(Rose rose);

  @Solution
  class Folds implements RoseMaximum {
    public double maximum(Rose rose) { return rose.children().foldLeft(rose.weight(), (most, child) -> Math.max(most, maximum(child))); }
  }
  class StartsAtZero extends Folds { public double maximum(Rose rose) { return Math.max(0, super.maximum(rose)); } }
  class Truncates extends Folds { public double maximum(Rose rose) { return (int) super.maximum(rose); } }
}

interface MobileWeight {
  long weigh(Mobile mobile);

  @Solution
  class Sums implements MobileWeight {
    public long weigh(Mobile mobile) {
      if (mobile instanceof Mobile.Bar bar) return weigh(bar.left()) + weigh(bar.right());
      return Integer.toUnsignedLong(((Mobile.Weight) mobile).grams());
    }
  }
  class InAnInt extends Sums { public long weigh(Mobile mobile) { return (int) super.weigh(mobile); } }
}

interface CountFree {
  int count(NamedTerm term, String name);

  @Solution
  class Recursive implements CountFree {
    public int count(NamedTerm term, String name) {
      if (term instanceof NamedTerm.Lam lam) return binds(lam.name(), name) ? 0 : count(lam.body(), name);
      if (term instanceof NamedTerm.App app) return count(app.function(), name) + count(app.argument(), name);
      return term instanceof NamedTerm.Var variable && variable.name().equals(name) ? 1 : 0;
    }
    boolean binds(String binder, String name) { return binder.equals(name); }
  }
  class Hashes extends Recursive { boolean binds(String binder, String name) { return binder.hashCode() == name.hashCode(); } }
  class IgnoresCase extends Recursive { boolean binds(String binder, String name) { return binder.equalsIgnoreCase(name); } }
}
