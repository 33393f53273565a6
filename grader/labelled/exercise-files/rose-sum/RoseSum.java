import taba.api.*;
import taba.spi.*;

/** Add up the values of a tree whose nodes have any number of children. */
public interface RoseSum {
  record Rose(int value, ConsList<Rose> children) {}

  long sum(Rose tree);

  @Solution
  class LoopsOverChildren implements RoseSum {
    public long sum(Rose tree) {
      long total = tree.value();
      for (var rest = tree.children(); !rest.isEmpty(); rest = rest.tail())
        total += sum(rest.head());
      return total;
    }
  }
}
