package taba.grader.gradebook.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import taba.grader.support.Numbers;
import taba.grader.support.StorageException;

/** Receives a response's body up to a limit, and notes when the last bytes came. */
final class BoundedBody implements HttpResponse.BodySubscriber<Long> {
  /** How much of a download is also kept in memory, in case it is an error message. */
  static final int MAX_HEAD_BYTES = 8192;

  private final CompletableFuture<Long> length = new CompletableFuture<>();
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final @Nullable Path file;
  private final long maxBytes;
  private final @Nullable OutputStream out;
  private Flow.@Nullable Subscription subscription;
  private long received;
  private volatile long lastHeard = System.nanoTime();

  /** The body goes to the file if there is one, and otherwise stays in memory. */
  BoundedBody(@Nullable Path file, long maxBytes) {
    this.file = file;
    this.maxBytes = maxBytes;
    try {
      this.out = file == null ? null : Files.newOutputStream(file);
    } catch (IOException e) {
      throw new StorageException(requireNonNull(file), e);
    }
  }

  Duration silence() {
    return Duration.ofNanos(System.nanoTime() - lastHeard);
  }

  String text() {
    return kept.toString(UTF_8);
  }

  @Override
  public synchronized void onSubscribe(Flow.Subscription subscription) {
    this.subscription = subscription;
    lastHeard = System.nanoTime();
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public synchronized void onNext(List<ByteBuffer> buffers) {
    lastHeard = System.nanoTime();
    for (ByteBuffer buffer : buffers) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      received += bytes.length;
      if (received > maxBytes) {
        fail(
            LmsException.refused(
                "The LMS sent more than " + Numbers.count(maxBytes, "byte") + "."));
      }
      if (length.isDone()) {
        return;
      }
      store(bytes);
    }
  }

  private void store(byte[] bytes) {
    if (out == null || kept.size() < MAX_HEAD_BYTES) {
      kept.writeBytes(bytes);
    }
    try {
      if (out != null) {
        out.write(bytes);
      }
    } catch (IOException e) {
      fail(new StorageException(requireNonNull(file), e));
    }
  }

  private void fail(RuntimeException failure) {
    length.completeExceptionally(failure);
    if (subscription != null) {
      subscription.cancel();
    }
  }

  /** Why this receiver gave up, if it did. */
  synchronized Optional<RuntimeException> failure() {
    Throwable cause = length.handle((size, thrown) -> thrown).getNow(null);
    return cause instanceof LmsException || cause instanceof StorageException
        ? Optional.of((RuntimeException) cause)
        : Optional.empty();
  }

  /** Takes no more bytes, and closes the file. */
  synchronized void close() {
    if (!length.isDone()) {
      fail(new CancellationException());
    }
    try {
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      throw new StorageException(requireNonNull(file), e);
    }
  }

  @Override
  public void onError(Throwable failure) {
    length.completeExceptionally(failure);
  }

  @Override
  public synchronized void onComplete() {
    length.complete(received);
  }

  @Override
  public CompletionStage<Long> getBody() {
    return length;
  }
}
