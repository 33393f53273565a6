package taba.grader.gradebook.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.ServerSocket;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.gradebook.remote.LoopbackServer;
import taba.grader.gradebook.remote.LoopbackServer.Reply;
import taba.grader.support.StorageException;

class LmsHttpTest {
  private static final AccessToken TOKEN = new AccessToken(LoopbackServer.TOKEN);
  private static final RetryPolicy QUICK =
      new RetryPolicy(Duration.ofSeconds(30), 2, Duration.ofMillis(1));

  @TempDir Path folder;
  private final LoopbackServer server = LoopbackServer.of(request -> Reply.text(200, "{}"));
  private final URI url = URI.create(server.site() + "/api");
  private final LmsHttp http = new LmsHttp(Origin.of(url), TOKEN, QUICK);

  @AfterEach
  void stop() {
    server.close();
  }

  /**
   * The client asks for a proxy before it looks up a name or connects, and is stopped there. So
   * even a broken guard reaches no host.
   */
  @ParameterizedTest
  @CsvSource({
    "https://other.invalid/x, true, sends the token only to https://lms.invalid.",
    "https://lms.invalid:8443/x, true, sends the token only to",
    "http://lms.invalid/x, true, sends the token only to",
    "https://lms.invalid@other.invalid/x, true, sends the token only to",
    "http://files.invalid/x, false, does not connect",
    "https://localhost/x, false, does not connect",
    "file:///x, false, does not connect"
  })
  void aForbiddenAddressIsRefusedBeforeAnyConnection(URI target, boolean withToken, String cause) {
    List<URI> attempts = new CopyOnWriteArrayList<>();
    ProxySelector barrier =
        new ProxySelector() {
          @Override
          public List<Proxy> select(URI uri) {
            attempts.add(uri);
            throw new IllegalStateException("No connection is allowed");
          }

          @Override
          public void connectFailed(URI uri, SocketAddress address, IOException failure) {}
        };
    LmsHttp guarded =
        new LmsHttp(
            new Origin("https", "lms.invalid", 443),
            TOKEN,
            QUICK,
            HttpClient.newBuilder().proxy(barrier).build());
    LmsRequest request =
        withToken ? LmsRequest.post(target).withTokenField("token") : LmsRequest.get(target);
    assertThatThrownBy(() -> guarded.send(request)).hasMessageContaining(cause);
    assertThat(attempts).isEmpty();
  }

  @Test
  void aCallFollowsNoRedirect() {
    server.inject(
        request -> true,
        1,
        real -> Reply.text(307, "", "Location", "/login?t=" + LoopbackServer.TOKEN));
    LmsResponse response = http.send(LmsRequest.post(url).withTokenField("token"));
    assertThat(http.unexpected(response))
        .hasMessageContaining("along a redirect")
        .hasMessageNotContaining("secretOf");
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void aDownloadDropsTheTokenAtARedirectEvenWithinTheOrigin() {
    server.inject(request -> true, 1, real -> Reply.text(307, "moved", "Location", "/file"));
    http.download(
        LmsRequest.post(url).withTokenField("token").withBearerToken(), folder.resolve("f"), 2);
    assertThat(folder.resolve("f")).hasContent("{}");
    assertThat(server.requests)
        .extracting(request -> request.mentions("secretOf"))
        .containsExactly(true, false);
  }

  @Test
  void aPageThatIsLargerThanTheFileDoesNotHideItsStatus() {
    Path file = folder.resolve("f");
    String page = "x".repeat(50_000);
    server.inject(request -> true, 1, real -> Reply.text(503, page));
    server.inject(request -> true, 1, real -> Reply.text(302, page, "Location", "/api"));
    server.inject(request -> true, 1, real -> Reply.text(200, "40"));
    assertThat(http.download(LmsRequest.get(url), file, 2).length()).isEqualTo(2);
    assertThat(file).hasContent("40");
  }

  @Test
  void aDownloadEndsAtItsLimitAndAtEndlessRedirects() throws IOException {
    Path file = folder.resolve("f");
    server.inject(request -> true, 1, real -> Reply.text(200, "x".repeat(500_000)));
    assertThatThrownBy(() -> http.download(LmsRequest.get(url), file, 20_000))
        .hasMessageContaining("more than 20");
    assertThat(Files.size(file)).isLessThanOrEqualTo(20_000);
    server.inject(request -> true, 99, real -> Reply.text(302, "", "Location", "/api"));
    assertThatThrownBy(() -> http.download(LmsRequest.get(url), file, 2))
        .hasMessageContaining("redirects do not lead");
  }

  @ParameterizedTest
  @CsvSource({
    "429, true, 3",
    "429, false, 3",
    "503, true, 3",
    "503, false, 1",
    "-1, true, 3",
    "-1, false, 1"
  })
  void retriesAreBoundedAndNeverRepeatWhatMayHaveBeenDone(
      int status, boolean repeatable, int sent) {
    server.inject(request -> true, 99, real -> Reply.text(status, ""));
    LmsRequest request = repeatable ? LmsRequest.put(url).repeatable() : LmsRequest.put(url);
    assertThatThrownBy(() -> http.send(request))
        .isInstanceOfSatisfying(
            LmsException.class,
            e -> assertThat(e.kind()).isEqualTo(LmsException.FailureKind.UNAVAILABLE));
    assertThat(server.requests).hasSize(sent);
  }

  @Test
  void aPauseDoublesAndObeysTheServerUpToAMinute() {
    server.inject(request -> true, 1, real -> Reply.text(200, "", "Retry-After", "7"));
    Duration asked = http.send(LmsRequest.get(url)).retryAfter();
    RetryPolicy policy = RetryPolicy.DEFAULT;
    assertThat(
            List.of(
                policy.length(0, asked),
                policy.length(4, asked),
                policy.length(0, Duration.ofDays(1))))
        .extracting(Duration::toSeconds)
        .containsExactly(7L, 16L, 60L);
  }

  @Test
  void anAnswerThatStallsTimesOut() {
    server.inject(request -> true, 1, real -> Reply.STALL);
    LmsHttp impatient =
        new LmsHttp(
            Origin.of(url), TOKEN, new RetryPolicy(Duration.ofSeconds(1), 0, Duration.ZERO));
    assertThatThrownBy(() -> impatient.send(LmsRequest.get(url)))
        .hasMessageContaining("did not answer for 1 second");
  }

  @Test
  void anAnswerThatNeverStartsTimesOut() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      URI own = URI.create("http://localhost:" + silent.getLocalPort());
      LmsHttp impatient =
          new LmsHttp(
              Origin.of(own), TOKEN, new RetryPolicy(Duration.ofSeconds(1), 0, Duration.ZERO));
      assertThatThrownBy(() -> impatient.send(LmsRequest.post(own).field("a", 1)))
          .hasMessageContaining("did not answer for 1 second");
    }
  }

  @Test
  void aFileThatCannotBeWrittenIsNotBlamedOnTheLms() {
    assertThatThrownBy(() -> http.download(LmsRequest.get(url), folder.resolve("absent/f"), 2))
        .isInstanceOf(StorageException.class);
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void aTokenIsTrimmedAndIsNeverShown() {
    assertThat(new AccessToken("\uFEFF\"abcdefgh\"\u00a0\r\n").secret()).isEqualTo("abcdefgh");
    assertThat(TOKEN + http.quote(URLEncoder.encode(LoopbackServer.TOKEN, UTF_8)))
        .isEqualTo("[token][token]");
    assertThatThrownBy(() -> new AccessToken("hunter2\nHost: x"))
        .hasMessageContaining("not a token")
        .hasMessageNotContaining("hunter2");
  }
}
