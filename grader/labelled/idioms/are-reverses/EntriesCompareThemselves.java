// expect: rejected intermediate
// One loop copies vs backwards and ws forwards into nested map entries, which it never reads itself, and the JDK's equals compares the two copies.
import java.util.AbstractMap;
import java.util.Map;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class EntriesCompareThemselves implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    Object backwards = "end";
    Map.Entry<Object, Object> start = new AbstractMap.SimpleEntry<>("start", "end");
    Map.Entry<Object, Object> last = start;
    for (; !vs.isEmpty() && !ws.isEmpty(); vs = vs.tail(), ws = ws.tail()) {
      backwards = new AbstractMap.SimpleEntry<>(vs.head(), backwards);
      Map.Entry<Object, Object> next = new AbstractMap.SimpleEntry<>(ws.head(), "end");
      last.setValue(next);
      last = next;
    }
    return vs.isEmpty() && ws.isEmpty() && backwards.equals(start.getValue());
  }
}
