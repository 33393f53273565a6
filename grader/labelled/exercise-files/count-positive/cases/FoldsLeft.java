// expect: rejected loops
// foldLeft is a loop.
import taba.api.*;

public class FoldsLeft implements CountPositive {
  public int count(ConsList<Integer> ns) {
    return ns.foldLeft(0, (seen, n) -> n > 0 ? seen + 1 : seen);
  }
}
