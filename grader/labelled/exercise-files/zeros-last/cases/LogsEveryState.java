// expect: accepted
// The slice must keep writes that nothing reads but the caller.
import java.util.*;

public class LogsEveryState implements ZerosLast {
  public void zerosLast(int[] a) {
    List<String> log = new ArrayList<>();
    int kept = 0;
    for (int i = 0; i < a.length; i++) {
      if (a[i] != 0) a[kept++] = a[i];
      log.add("kept " + kept);
    }
    while (kept < a.length) a[kept++] = 0;
    System.out.println(log);
  }
}
