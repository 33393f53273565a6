// expect: accepted
// A plain there and back in which each call opens a timing span; the tree of spans is only printed.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class TracingSpans implements Catalan {
  private Span current;
  private ConsList<Long> cursor;

  private final class Span implements AutoCloseable {
    final String name;
    final Span parent = current;
    final List<Span> children = new ArrayList<>();
    final long started = System.nanoTime();
    long elapsed;

    Span(String name) {
      this.name = name;
      if (parent != null) {
        parent.children.add(this);
      }
      current = this;
    }

    @Override
    public void close() {
      elapsed = System.nanoTime() - started;
      current = parent;
    }

    void print(int level) {
      System.out.println(level + " " + name + " " + elapsed / 1000 + " us");
      for (Span child : children) {
        child.print(level + 1);
      }
    }
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    cursor = cs;
    Span root = new Span("nextCatalan");
    long sum;
    try (root) {
      sum = walk(cs);
    }
    root.print(0);
    return sum;
  }

  private long walk(ConsList<Long> rest) {
    if (rest.isEmpty()) {
      return 0;
    }
    try (Span span = new Span("walk " + rest.head())) {
      long sum = walk(rest.tail()) + rest.head() * cursor.head();
      cursor = cursor.tail();
      return sum;
    }
  }
}
