package taba.grader.protocol;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Writes the primitives of the wire format. Both ends are one build, so it has no version. */
public final class Out extends DataOutputStream {
  private static final int BUFFER = 1 << 16;

  /** Writes one item. */
  interface Writer<T> {
    void write(Out out, T item) throws IOException;
  }

  public Out(OutputStream stream) {
    super(new BufferedOutputStream(stream, BUFFER));
  }

  void bytes(byte[] bytes) throws IOException {
    number(bytes.length);
    write(bytes);
  }

  /** Most numbers are small and take one byte. */
  void number(long value) throws IOException {
    if (value >= 0 && value < In.LONG_FORM) {
      write((int) value);
    } else {
      write(In.LONG_FORM);
      writeLong(value);
    }
  }

  void text(String text) throws IOException {
    bytes(text.getBytes(StandardCharsets.UTF_8));
  }

  void constant(Enum<?> constant) throws IOException {
    text(constant.name());
  }

  <T> void optional(@Nullable T item, Writer<T> writer) throws IOException {
    writeBoolean(item != null);
    if (item != null) {
      writer.write(this, item);
    }
  }

  <T> void list(Collection<T> items, Writer<T> writer) throws IOException {
    number(items.size());
    for (T item : items) {
      writer.write(this, item);
    }
  }

  void texts(Collection<String> texts) throws IOException {
    number(texts.size());
    for (String text : texts) {
      text(text);
    }
  }
}
