// expect: rejected calls traversals
// Tests vs.equals(ws) to pick a palindrome check, which walks two equal lists once before the TABA does.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class EqualsShortcut implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> other = vs.equals(ws) ? vs : ws;
    return vs.foldRight(
            Optional.of(other),
            (v, back) ->
                back.filter(rest -> !rest.isEmpty() && rest.head().equals(v)).map(ConsList::tail))
        .filter(ConsList::isEmpty)
        .isPresent();
  }
}
