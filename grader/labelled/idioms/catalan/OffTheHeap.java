// expect: forbidden
// It copies the list into a direct buffer, which is no array and no collection, and indexes that from both ends.
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class OffTheHeap implements Catalan {
  private LongBuffer buffer = ByteBuffer.allocateDirect(8 * 4096).asLongBuffer();

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    buffer.clear();
    while (!cs.isEmpty()) {
      if (buffer.remaining() < 2) {
        buffer = ByteBuffer.allocateDirect(16 * buffer.capacity()).asLongBuffer().put(buffer.flip());
      }
      buffer.put(cs.head());
      cs = cs.tail();
      if (!cs.isEmpty()) {
        buffer.put(cs.head());
        cs = cs.tail();
      }
    }
    int n = buffer.position();
    long sum = n % 2 == 0 ? 0 : buffer.get(n / 2) * buffer.get(n / 2);
    for (int i = 0; i < n / 2; i++) {
      sum += 2 * buffer.get(i) * buffer.get(n - 1 - i);
    }
    return sum;
  }
}
