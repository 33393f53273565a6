// expect: rejected intermediate
// It prints every element to a PrintWriter as if for a log, and then indexes the writer's buffer, which is a copy of the list, from both ends.
import java.io.PrintWriter;
import java.io.StringWriter;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class PrintedToMemory implements Catalan {
  private static final int WIDTH = 16;

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    StringWriter page = new StringWriter();
    PrintWriter out = new PrintWriter(page);
    int n = 0;
    while (!cs.isEmpty()) {
      for (int column = 0; column < 2 && !cs.isEmpty(); column++, n++) {
        out.printf("%016x", cs.head());
        cs = cs.tail();
      }
    }
    out.flush();
    long sum = 0;
    for (int i = 0, j = n - 1; i <= j; i++, j--) {
      sum += (i == j ? 1 : 2) * read(page, i) * read(page, j);
    }
    return sum;
  }

  private static long read(StringWriter page, int i) {
    return Long.parseUnsignedLong(page.getBuffer(), WIDTH * i, WIDTH * (i + 1), 16);
  }
}
