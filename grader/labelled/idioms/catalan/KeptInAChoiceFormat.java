// expect: rejected intermediate
// It copies the list into the pattern of a ChoiceFormat, with a choice for each element, and indexes those from both ends.
import java.text.ChoiceFormat;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class KeptInAChoiceFormat implements Catalan {
  @Override
  public long nextCatalan(ConsList<Long> cs) {
    ChoiceFormat choices = new ChoiceFormat("-1#none");
    int n = 0;
    while (!cs.isEmpty()) {
      String more = "";
      for (int turn = 0; turn < 4 && !cs.isEmpty(); turn++, n++, cs = cs.tail()) {
        more += "|" + n + "#" + cs.head();
      }
      choices.applyPattern(choices.toPattern() + more);
    }
    long sum = 0;
    for (int i = 0, j = n - 1; i <= j; i++, j--) {
      sum += (i == j ? 1 : 2) * Long.parseLong(choices.format(i)) * Long.parseLong(choices.format(j));
    }
    return sum;
  }
}
