import taba.api.ConsList;
import taba.spi.*;

/**
 * List the values of a tree from left to right.
 *
 * <p>The values of a branch's left side come first, then its own, then those of its right side.
 *
 * @hint Appending copies a list. Could a call be handed the list that is to follow its values?
 */
public interface FlattenTree {
  sealed interface Tree<T> permits Leaf, Branch {}

  record Leaf<T>() implements Tree<T> {}

  record Branch<T>(Tree<T> left, T value, Tree<T> right) implements Tree<T> {}

  <T> ConsList<T> flatten(Tree<T> tree);

  @Solution
  class OntoTheRest implements FlattenTree {
    public <T> ConsList<T> flatten(Tree<T> tree) {
      return onto(tree, ConsList.nil());
    }

    private <T> ConsList<T> onto(Tree<T> tree, ConsList<T> rest) {
      if (!(tree instanceof Branch<T> branch)) return rest;
      return onto(branch.left(), ConsList.cons(branch.value(), onto(branch.right(), rest)));
    }
  }

  @NonSolution
  class Appends implements FlattenTree {
    public <T> ConsList<T> flatten(Tree<T> tree) {
      if (!(tree instanceof Branch<T> branch)) return ConsList.nil();
      return append(flatten(branch.left()), ConsList.cons(branch.value(), flatten(branch.right())));
    }

    private <T> ConsList<T> append(ConsList<T> xs, ConsList<T> ys) {
      return xs.isEmpty() ? ys : ConsList.cons(xs.head(), append(xs.tail(), ys));
    }
  }
}
