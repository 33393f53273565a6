// expect: accepted
// foldRight is a recursion.
import taba.api.*;

public class FoldsRight implements CountPositive {
  public int count(ConsList<Integer> ns) {
    return ns.foldRight(0, (n, rest) -> n > 0 ? rest + 1 : rest);
  }
}
