import java.util.*;
import net.jqwik.api.constraints.*;
import taba.api.*;
import taba.spi.*;

// Exercises on lists. In each, the classes without @Solution give wrong answers.

interface GenericPalindrome {
  class Node<T> { T item; Node<T> next; Node(T item) { this.item = item; } }

  <T> boolean isPalindrome(Node<T> head);

  @Solution
  class Copies implements GenericPalindrome {
    public <T> boolean isPalindrome(Node<T> head) {
      List<T> all = new ArrayList<>();
      for (Node<T> node = head; node != null; node = node.next) all.add(node.item);
      for (int i = 0; i < all.size(); i++) if (!same(all.get(i), all.get(all.size() - 1 - i), i, all.size())) return false;
      return true;
    }
    boolean same(Object a, Object b, int i, int n) { return a.equals(b); }
  }
  class Identity extends Copies { boolean same(Object a, Object b, int i, int n) { return a == b; } }
  class Hashes extends Copies { boolean same(Object a, Object b, int i, int n) { return a.hashCode() == b.hashCode(); } }
  class Texts extends Copies { boolean same(Object a, Object b, int i, int n) { return a.toString().equals(b.toString()); } }
  class OnlyTheEnds extends Copies { boolean same(Object a, Object b, int i, int n) { return i >= 20 && i < n - 20 || a.equals(b); } }
}

interface MergeSorted {
  <T extends Comparable<T>> ConsList<T> merge(@Ordered ConsList<T> xs, @Ordered ConsList<T> ys);

  @Solution
  class Recursive implements MergeSorted {
    public <T extends Comparable<T>> ConsList<T> merge(ConsList<T> xs, ConsList<T> ys) {
      if (xs.isEmpty()) return ys;
      if (ys.isEmpty()) return xs;
      return xs.head().compareTo(ys.head()) <= 0
          ? ConsList.cons(xs.head(), merge(xs.tail(), ys))
          : ConsList.cons(ys.head(), merge(xs, ys.tail()));
    }
  }
  class DropsDuplicates extends Recursive {
    public <T extends Comparable<T>> ConsList<T> merge(ConsList<T> xs, ConsList<T> ys) {
      return !xs.isEmpty() && !ys.isEmpty() && xs.head().equals(ys.head()) ? merge(xs.tail(), ys) : super.merge(xs, ys);
    }
  }
}

interface CountValue {
  int count(ConsList<Integer> values, Integer wanted);

  @Solution
  class Recursive implements CountValue {
    public int count(ConsList<Integer> values, Integer wanted) {
      return values.isEmpty() ? 0 : (values.head().equals(wanted) ? 1 : 0) + count(values.tail(), wanted);
    }
  }
  class ComparesBoxes implements CountValue {
    public int count(ConsList<Integer> values, Integer wanted) {
      return values.foldRight(0, (value, count) -> value == wanted ? count + 1 : count);
    }
  }
}

interface AddDigits {
  record Digits(@IntRange(min = 0, max = 9) int digit, Digits higher) {}

  Digits add(Digits a, Digits b);

  @Solution
  class Carrying implements AddDigits {
    public Digits add(Digits a, Digits b) { return add(a, b, 0); }
    Digits add(Digits a, Digits b, int carry) {
      if (a == null && b == null) return carry == 0 ? null : new Digits(carry, null);
      if (a != null && (a.digit() < 0 || a.digit() > 9)) throw new IllegalArgumentException();
      int sum = (a == null ? 0 : a.digit()) + (b == null ? 0 : b.digit()) + carry;
      return new Digits(sum % 10, add(a == null ? null : a.higher(), b == null ? null : b.higher(), sum / 10));
    }
  }
  class LosesTheLastCarry extends Carrying {
    Digits add(Digits a, Digits b, int carry) { return a == null && b == null ? null : super.add(a, b, carry); }
  }
}

interface LongestRow {
  record Cell(int value, Cell next) {}
  record Row(String name, Cell cells, Row below) {}

  Optional<String> longest(Row rows);

  @Solution
  class FirstOfTheLongest implements LongestRow {
    public Optional<String> longest(Row rows) {
      Row best = null;
      for (Row row = rows; row != null; row = row.below()) if (best == null || beats(length(row.cells()), length(best.cells()))) best = row;
      return best == null ? Optional.empty() : Optional.of(best.name());
    }
    int length(Cell cell) { return cell == null ? 0 : 1 + length(cell.next()); }
    boolean beats(int length, int best) { return length > best; }
  }
  class LastOfTheLongest extends FirstOfTheLongest { boolean beats(int length, int best) { return length >= best; } }
  class CountsToTwo extends FirstOfTheLongest { int length(Cell cell) { return Math.min(2, super.length(cell)); } }
}

@Allow(Rule.MUTATION)
interface RemoveAll {
  class Node { String word; Node next; }
  class WordList { Node head; int size; }

  void removeAll(WordList list, String word);

  @Solution
  class Unlinks implements RemoveAll {
    public void removeAll(WordList list, String word) { list.head = without(list, list.head, word); }
    Node without(WordList list, Node node, String word) {
      if (node == null) return null;
      node.next = without(list, node.next, word);
      if (!matches(node.word, word)) return node;
      if (--list.size < 0) throw new IllegalStateException();
      return node.next;
    }
    boolean matches(String one, String other) { return one.equals(other); }
  }
  class Identity extends Unlinks { boolean matches(String one, String other) { return one == other; } }
  class Prefixes extends Unlinks { boolean matches(String one, String other) { return one.startsWith(other); } }
}

interface FirstPresent {
  Optional<Character> first(ConsList<Optional<Character>> options, boolean upper);

  @Solution
  class Recursive implements FirstPresent {
    public Optional<Character> first(ConsList<Optional<Character>> options, boolean upper) {
      if (options.isEmpty()) return Optional.empty();
      return options.head().filter(c -> Character.isUpperCase(c) == upper).or(() -> first(options.tail(), upper));
    }
  }
  class NeverFindsCapitals extends Recursive {
    public Optional<Character> first(ConsList<Optional<Character>> options, boolean upper) {
      return upper ? Optional.empty() : super.first(options, false);
    }
  }
}
