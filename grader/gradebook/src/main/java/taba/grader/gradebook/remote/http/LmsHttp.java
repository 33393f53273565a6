package taba.grader.gradebook.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mizosoft.methanol.Methanol;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.output.TaggedOutputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.http.LmsException.FailureKind;
import taba.grader.support.Numbers;
import taba.grader.support.StorageException;
import taba.grader.support.Texts;

/**
 * The HTTP client for one LMS. Every request passes through here, and is checked before any
 * connection is made: the token goes only to the LMS's own origin, and never along a redirect.
 */
public final class LmsHttp {
  private static final int MAX_RESPONSE_BYTES = 64 << 20;

  /** How much of a download is also kept in memory, in case it is an error message. */
  private static final int MAX_HEAD_BYTES = 8192;

  private static final int MAX_REDIRECTS = 5;
  private static final int MAX_QUOTED_LENGTH = 300;

  private final Origin origin;
  private final AccessToken token;
  private final RetryPolicy retries;
  private final HttpClient client;

  public LmsHttp(Origin origin, AccessToken token, RetryPolicy retries) {
    this(
        origin,
        token,
        retries,
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build());
  }

  LmsHttp(Origin origin, AccessToken token, RetryPolicy retries, HttpClient client) {
    this.origin = origin;
    this.token = token;
    this.retries = retries;
    // The JDK's own time-out ends with the headers, and would let a stalled body hang for ever.
    this.client =
        Methanol.newBuilder(client)
            .headersTimeout(retries.timeout())
            .readTimeout(retries.timeout())
            .autoAcceptEncoding(false)
            .build();
  }

  /** Parses a URL that the LMS gave. The error does not quote it, since it may hold a secret. */
  public static URI parseUrl(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      throw LmsException.refused("The LMS gave an address that is not a valid URL.");
    }
  }

  public boolean isOwn(URI url) {
    return Origin.of(url).equals(origin);
  }

  public RetryPolicy retries() {
    return retries;
  }

  /** A server's words, made fit for a message: one short line, without the token. */
  public String quote(String text) {
    return Texts.shortened(token.redact(text).replaceAll("\\s+", " ").strip(), MAX_QUOTED_LENGTH);
  }

  /** The error for an answer that is not one of the API's own. */
  public LmsException unexpected(LmsResponse response) {
    if (response.isRedirect()) {
      String target = response.location().map(url -> " to " + Origin.of(url)).orElse("");
      return LmsException.refused(
          quote(origin + " redirected the request" + target)
              + ", and taba does not send the token along a redirect. Use the address that the"
              + " browser shows once you have logged in.");
    }
    return LmsException.refused(
        response.isSuccess()
            ? origin + " answered with something other than JSON, such as a login page."
            : origin + " answered with HTTP " + response.status() + ".");
  }

  /** Sends a request, and follows no redirect. */
  public LmsResponse send(LmsRequest request) {
    return sendWithRetries(request, null, MAX_RESPONSE_BYTES);
  }

  /**
   * Saves the answer in a file, and follows redirects without the token. The caller must check the
   * status and the length, since the file may hold an error message.
   */
  public LmsResponse download(LmsRequest request, Path file, long size) {
    long maxBytes = Math.max(size, MAX_HEAD_BYTES);
    LmsResponse response = sendWithRetries(request, file, maxBytes);
    for (int hop = 0; response.isRedirect(); hop++) {
      Optional<URI> location = response.location();
      if (location.isEmpty() || hop == MAX_REDIRECTS) {
        throw LmsException.refused("The LMS's redirects do not lead to the file.");
      }
      response = sendWithRetries(LmsRequest.get(location.get()), file, maxBytes);
    }
    return response;
  }

  /** A throttled request was not carried out, so it is sent again even if it is not repeatable. */
  private LmsResponse sendWithRetries(LmsRequest request, @Nullable Path file, long maxBytes) {
    checkDestination(request);
    for (int retry = 0; ; retry++) {
      boolean again = request.repeatable;
      Duration pause = Duration.ZERO;
      String problem;
      try {
        LmsResponse response = exchange(request, file, maxBytes);
        if (!response.isThrottled() && response.status() < 500) {
          return response;
        }
        again |= response.isThrottled();
        pause = response.retryAfter();
        problem =
            response.isThrottled()
                ? "keeps refusing requests as too frequent"
                : "answered with HTTP " + response.status();
      } catch (SSLException e) {
        again = again && !(e instanceof SSLHandshakeException);
        problem = "could not be reached securely: " + e.getMessage();
      } catch (IOException e) {
        problem = describe(e);
      }
      if (!again || retry == retries.maxRetries()) {
        throw new LmsException(
            FailureKind.UNAVAILABLE, quote(Origin.of(request.url) + " " + problem) + ".");
      }
      retries.pause(retry, pause);
    }
  }

  private void checkDestination(LmsRequest request) {
    Origin target = Origin.of(request.url);
    if (request.carriesToken() && !target.equals(origin)) {
      throw LmsException.refused(
          quote("The LMS gave an address at " + target)
              + ", but taba sends the token only to "
              + origin
              + ".");
    }
    if (!origin.mayReferTo(target)) {
      throw LmsException.refused(
          quote("taba does not connect to " + target) + ": it is not a remote HTTPS address.");
    }
  }

  private LmsResponse exchange(LmsRequest request, @Nullable Path file, long maxBytes)
      throws IOException {
    HttpResponse<InputStream> response;
    try {
      response = client.send(request.build(token), HttpResponse.BodyHandlers.ofInputStream());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try (InputStream body = response.body()) {
      InputStream bounded =
          BoundedInputStream.builder().setInputStream(body).setMaxCount(maxBytes).get();
      byte[] kept = bounded.readNBytes(file == null ? MAX_RESPONSE_BYTES : MAX_HEAD_BYTES);
      long length = file == null ? kept.length : save(kept, bounded, file);
      LmsResponse answer =
          new LmsResponse(
              request.url,
              response.statusCode(),
              response.headers(),
              new String(kept, UTF_8),
              length);
      // Any other answer is told by its status, however long its page.
      if (answer.isSuccess() && body.read() >= 0) {
        throw LmsException.refused(
            "The LMS sent more than " + Numbers.count(maxBytes, "byte") + ".");
      }
      return answer;
    }
  }

  /** Gives the number of bytes. A failure to write is told apart from one of the connection. */
  private static long save(byte[] head, InputStream rest, Path file) throws IOException {
    OutputStream disk;
    try {
      disk = Files.newOutputStream(file);
    } catch (IOException e) {
      throw new StorageException(file, e);
    }
    TaggedOutputStream out = new TaggedOutputStream(disk);
    try (out) {
      out.write(head);
      return head.length + rest.transferTo(out);
    } catch (IOException e) {
      if (out.isCauseOf(e)) {
        throw new StorageException(file, e);
      }
      throw e;
    }
  }

  private String describe(IOException failure) {
    if (ExceptionUtils.indexOfType(failure, HttpTimeoutException.class) >= 0) {
      return "did not answer for " + Numbers.count(retries.timeout().toSeconds(), "second");
    }
    return failure instanceof ConnectException
        ? "could not be reached"
        : "closed the connection before it had answered in full";
  }
}
