// expect: rejected intermediate
// After aligning, it buffers the current run of equal elements in an ArrayList.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class BufferedRun implements CommonSuffix {
  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> a = vs;
    ConsList<T> b = ws;
    while (!a.isEmpty() || !b.isEmpty()) {
      if (a.isEmpty()) ws = ws.tail();
      else a = a.tail();
      if (b.isEmpty()) vs = vs.tail();
      else b = b.tail();
    }
    List<ConsList<T>> run = new ArrayList<>();
    for (; !vs.isEmpty(); vs = vs.tail(), ws = ws.tail()) {
      if (vs.head().equals(ws.head())) run.add(vs);
      else run.clear();
    }
    return run.isEmpty() ? ConsList.nil() : run.get(0);
  }
}
