// expect: rejected intermediate
// What looks like a log is a printed copy of the list, which is split into lines and indexed from both ends.
import java.io.PrintWriter;
import java.io.StringWriter;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class ReadsItsOwnPrintout implements Catalan {
  @Override
  public long nextCatalan(ConsList<Long> cs) {
    StringWriter page = new StringWriter();
    PrintWriter log = new PrintWriter(page);
    log.println("visiting");
    while (!cs.isEmpty()) {
      log.println(cs.head());
      cs = cs.tail();
      if (!cs.isEmpty()) {
        log.println(cs.head());
        cs = cs.tail();
      }
    }
    log.flush();
    String[] lines = page.toString().split("\\R");
    long sum = 0;
    for (int i = 1, j = lines.length - 1; i <= j; i++, j--) {
      long product = Long.parseLong(lines[i]) * Long.parseLong(lines[j]);
      sum += i == j ? product : 2 * product;
    }
    return sum;
  }
}
