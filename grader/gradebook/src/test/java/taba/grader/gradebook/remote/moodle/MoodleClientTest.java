package taba.grader.gradebook.remote.moodle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import taba.grader.gradebook.remote.GradeState;
import taba.grader.gradebook.remote.LoopbackServer;
import taba.grader.gradebook.remote.LoopbackServer.Reply;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.http.AccessToken;
import taba.grader.gradebook.remote.http.LmsHttp;
import taba.grader.gradebook.remote.http.Origin;
import taba.grader.gradebook.remote.http.RetryPolicy;

/** Reads answers that a real Moodle gave, replayed on the loopback address. */
class MoodleClientTest {
  private final LoopbackServer server =
      LoopbackServer.of(request -> recorded(request.field("wsfunction")));
  private final MoodleClient client =
      new MoodleClient(
          new LmsHttp(
              Origin.of(URI.create(server.site())),
              new AccessToken(LoopbackServer.TOKEN),
              RetryPolicy.DEFAULT),
          server.site(),
          9);

  @AfterEach
  void stop() {
    server.close();
  }

  private static Reply recorded(String function) {
    try (InputStream in =
        MoodleClientTest.class.getResourceAsStream("/moodle-api/" + function + ".json")) {
      return Reply.text(200, in == null ? "{}" : new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void eachUserHasTheirOwnLatestWork() {
    assertThat(client.participants(false))
        .extracting(
            p ->
                p.name()
                    + " "
                    + (p.work() == null
                        ? "-"
                        : p.work().files().get(0) + (p.work().isLate() ? " late" : "")))
        .hasSize(13)
        .contains(
            "zoe-muller-astrom-6 Lab3.zip",
            "siobhan-obrien-8 OBrien lab_3 (final).zip",
            "alex-smith-10 Lab3.zip",
            "alex-smith-11 Solution.java",
            "nora-nothing-12 -",
            "luis-tardio-13 Práctica 3.zip late",
            "eva-extension-14 Lab3.zip",
            "remy-resub-15 Lab3 v2.zip",
            "dana-draft-17 Lab3.zip",
            "rita-reopened-18 -");
  }

  @Test
  void aGradeIsReadWithItsFeedback() {
    Participant second =
        client.participants(false).stream()
            .filter(p -> p.userId().equals("15"))
            .findFirst()
            .orElseThrow();
    GradeState state = client.read(second);
    assertThat(state.workVersion()).isEqualTo(second.work().version());
    assertThat(state.slot()).isOne();
    assertThat(state.grade()).isEqualByComparingTo("40");
    assertThat(state.feedback().comment()).isEqualTo("<p>taba: 40 of 40 — remy</p>");
    assertThat(state.feedback().files()).extracting(RemoteFile::size).containsExactly(37875L);
  }
}
