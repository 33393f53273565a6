package taba.grader.protocol;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Out} writes. */
public final class In extends DataInputStream {
  static final int LONG_FORM = 255;
  private static final int BUFFER = 1 << 16;

  /** Reads one item. */
  interface Reader<T> {
    T read(In in) throws IOException;
  }

  public In(InputStream stream) {
    super(new BufferedInputStream(stream, BUFFER));
  }

  byte[] bytes() throws IOException {
    int length = integer();
    byte[] bytes = readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return bytes;
  }

  long number() throws IOException {
    int first = readUnsignedByte();
    return first == LONG_FORM ? readLong() : first;
  }

  int integer() throws IOException {
    return (int) number();
  }

  String text() throws IOException {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  <T> @Nullable T optional(Reader<T> reader) throws IOException {
    return readBoolean() ? reader.read(this) : null;
  }

  <T> List<T> list(Reader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      items.add(reader.read(this));
    }
    return items;
  }

  List<String> texts() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      texts.add(text());
    }
    return texts;
  }
}
