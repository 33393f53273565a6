package course;

import java.util.List;
import java.util.Optional;

/** Types such as an instructor declares, and a method that takes each. */
public interface Shapes {
  class Node<T> {
    public T value;
    public Node<T> next;
  }

  class Entry {
    Entry next;
    String key;
    double weight;
  }

  sealed interface Expr {}

  record Var(String name) implements Expr {}

  record Hole() implements Expr {}

  record Add(Expr left, Expr right) implements Expr {}

  record Tree(Tree left, char label, Tree right) {}

  void list(Node<Integer> head);

  void entries(Entry first);

  void expression(Expr expr);

  void tree(Tree tree);

  void text(String text);

  void grid(long[][] rows);

  void flags(List<Optional<Boolean>> flags);
}
