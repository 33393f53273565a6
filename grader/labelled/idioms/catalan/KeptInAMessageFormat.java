// expect: rejected intermediate
// It copies the list into the pattern of a MessageFormat, as sub-formats whose prefixes are the elements, and indexes those from both ends.
import java.text.MessageFormat;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class KeptInAMessageFormat implements Catalan {
  @Override
  public long nextCatalan(ConsList<Long> cs) {
    MessageFormat message = new MessageFormat("");
    int n = 0;
    while (!cs.isEmpty()) {
      String more = "";
      for (int turn = 0; turn < 4 && !cs.isEmpty(); turn++, n++, cs = cs.tail()) {
        more += "{0,number," + encode(cs.head()) + "#}";
      }
      message.applyPattern(message.toPattern() + more);
    }
    long sum = 0;
    for (int i = 0, j = n - 1; i <= j; i++, j--) {
      sum += (i == j ? 1 : 2) * element(message, i) * element(message, j);
    }
    return sum;
  }

  private static String encode(long c) {
    return Long.toHexString(c).replace('0', 'o');
  }

  private static long element(MessageFormat message, int i) {
    String prefix = ((java.text.DecimalFormat) message.getFormats()[i]).getPositivePrefix();
    return Long.parseUnsignedLong(prefix.replace('o', '0'), 16);
  }
}
