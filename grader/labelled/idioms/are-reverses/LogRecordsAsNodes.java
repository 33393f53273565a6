// expect: forbidden
// Each element of vs becomes a parameter of a log record whose other parameter is the record before, and a second loop pops that stack.
import java.util.logging.Level;
import java.util.logging.LogRecord;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class LogRecordsAsNodes implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    LogRecord last = null;
    while (!vs.isEmpty()) {
      for (int turn = 0; turn < 2 && !vs.isEmpty(); turn++, vs = vs.tail()) {
        LogRecord entry = new LogRecord(Level.FINE, "saw {0}");
        entry.setParameters(new Object[] {vs.head(), last});
        last = entry;
      }
    }
    while (last != null) {
      for (int turn = 0; turn < 2 && last != null; turn++, ws = ws.tail()) {
        if (ws.isEmpty() || !ws.head().equals(last.getParameters()[0])) {
          return false;
        }
        last = (LogRecord) last.getParameters()[1];
      }
    }
    return ws.isEmpty();
  }
}
