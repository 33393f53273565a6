package taba.grader.protocol;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One end of the pipes between the controller and a worker. One thread may send while another
 * receives.
 *
 * <p>Messages are serializable records, and have no version because both ends are one build.
 */
public final class MessageChannel {
  private static final int BUFFER_BYTES = 1 << 16;

  /** A worker runs student code, so nothing but plain values is ever made from what it sends. */
  private static final ObjectInputFilter PLAIN_VALUES =
      ObjectInputFilter.Config.createFilter(
          "taba.grader.protocol.*;taba.grader.model.*;taba.spi.*;java.lang.Object;java.lang.Enum;"
              + "java.lang.String;java.lang.Boolean;java.lang.Number;java.lang.Integer;"
              + "java.lang.Long;java.math.*;java.io.File;java.util.ArrayList;java.util.TreeMap;"
              + "java.util.CollSer;java.util.ImmutableCollections$*;sun.nio.fs.*;!*");

  private final InputStream incoming;
  private final ObjectOutputStream out;

  /** Opened by the first {@link #receive}, because opening waits for the other end. */
  private @Nullable ObjectInputStream in;

  public MessageChannel(InputStream incoming, OutputStream outgoing) throws IOException {
    this.incoming = new BufferedInputStream(incoming, BUFFER_BYTES);
    this.out = new Encoder(new BufferedOutputStream(outgoing, BUFFER_BYTES));
  }

  public void send(Serializable message) throws IOException {
    out.writeObject(message);
    out.flush();
  }

  /** Sends the last message for now. Until then, both ends hold on to all that was sent. */
  public void sendLast(Serializable message) throws IOException {
    out.writeObject(message);
    out.reset();
    out.flush();
  }

  /**
   * Waits for the next message.
   *
   * @throws IOException if the pipe is closed, or holds anything but a whole message of this type
   */
  public <T> T receive(Class<T> type) throws IOException {
    if (in == null) {
      in = new Decoder(incoming);
    }
    try {
      return type.cast(Objects.requireNonNull(in.readObject()));
    } catch (ClassNotFoundException | RuntimeException e) {
      throw new InvalidObjectException("Not a " + type.getSimpleName() + ": " + e);
    }
  }

  /** Swaps paths and views of collections, which are not serializable, for values that are. */
  private static final class Encoder extends ObjectOutputStream {
    Encoder(OutputStream stream) throws IOException {
      super(stream);
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object value) {
      if (value instanceof List<?> list) {
        return new ArrayList<>(list);
      }
      if (value instanceof Map<?, ?> map) {
        return new TreeMap<>(map);
      }
      return value instanceof Path path ? path.toAbsolutePath().toFile() : value;
    }
  }

  private static final class Decoder extends ObjectInputStream {
    Decoder(InputStream stream) throws IOException {
      super(stream);
      setObjectInputFilter(PLAIN_VALUES);
      enableResolveObject(true);
    }

    @Override
    protected Object resolveObject(Object value) {
      return value instanceof File file ? file.toPath() : value;
    }
  }
}
