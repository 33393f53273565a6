package taba.grader.gradebook.remote.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.http.LmsException;
import taba.grader.gradebook.remote.http.LmsException.FailureKind;
import taba.grader.gradebook.remote.http.LmsHttp;
import taba.grader.gradebook.remote.http.LmsRequest;
import taba.grader.gradebook.remote.http.LmsResponse;
import taba.grader.gradebook.remote.http.RetryPolicy;

/** Calls Canvas's REST API: its errors, its paged lists, and its file transfers. */
final class CanvasApi {
  private static final int MAX_PAGES = 10_000;
  private static final Pattern FILE_CONFIRMATION =
      Pattern.compile("/api/v1/files/[\\d~]+(/create_success)?");

  private final LmsHttp http;
  private final String site;

  CanvasApi(LmsHttp http, String site) {
    this.http = http;
    this.site = site;
  }

  URI url(String path) {
    return URI.create(site + path);
  }

  RetryPolicy retries() {
    return http.retries();
  }

  JsonNode get(String path) {
    return call(LmsRequest.get(url(path)));
  }

  /** A missing node if Canvas has nothing at this path. */
  JsonNode getIfPresent(String path) {
    LmsResponse response = http.send(LmsRequest.get(url(path)).withBearerToken());
    return response.status() == 404 ? MissingNode.getInstance() : checked(response);
  }

  JsonNode call(LmsRequest request) {
    return checked(http.send(request.withBearerToken()));
  }

  /** Every page of a list. */
  List<JsonNode> list(String path) {
    List<JsonNode> all = new ArrayList<>();
    Set<URI> seen = new HashSet<>();
    Optional<URI> next = Optional.of(url(path + (path.contains("?") ? "&" : "?") + "per_page=100"));
    while (next.isPresent()) {
      if (!seen.add(next.get()) || seen.size() > MAX_PAGES) {
        throw LmsException.refused("The pages of one of Canvas's lists do not end.");
      }
      LmsResponse response = http.send(LmsRequest.get(next.get()).withBearerToken());
      JsonNode page = checked(response);
      if (!page.isArray()) {
        throw LmsException.refused("Canvas did not answer with a list.");
      }
      page.forEach(all::add);
      next = response.nextPage();
    }
    return all;
  }

  /** Some sites want the token with a file's URL, and others refuse it there. */
  void download(RemoteFile file, Path target) {
    URI url = LmsHttp.parseUrl(file.url());
    boolean own = http.isOwn(url);
    LmsRequest request = own ? LmsRequest.get(url).withBearerToken() : LmsRequest.get(url);
    LmsResponse response = http.download(request, target, file.size());
    if (own && (response.status() == 401 || response.status() == 403)) {
      response = http.download(LmsRequest.get(url), target, file.size());
    }
    if (!response.isSuccess()) {
      throw http.unexpected(response);
    }
    if (response.length() != file.size()) {
      throw LmsException.refused(
          "Canvas sent %d bytes of a file of %d.".formatted(response.length(), file.size()));
    }
  }

  /** Announces a report at this path, sends it where Canvas says, and gives the file's id. */
  String uploadReport(String path, String html) {
    byte[] content = html.getBytes(UTF_8);
    JsonNode ticket =
        call(
            LmsRequest.post(url(path))
                .repeatable()
                .field("name", RemoteFeedback.REPORT_NAME)
                .field("size", content.length)
                .field("content_type", "text/html")
                .field("on_duplicate", "rename"));
    LmsRequest upload = LmsRequest.post(LmsHttp.parseUrl(ticket.path("upload_url").asText()));
    ticket
        .path("upload_params")
        .properties()
        .forEach(field -> upload.field(field.getKey(), field.getValue().asText("")));
    LmsResponse stored = http.send(upload.htmlFile("file", RemoteFeedback.REPORT_NAME, content));
    JsonNode file = stored.json();
    if (!stored.isSuccess() || !file.has("id")) {
      file = confirm(stored);
    }
    if (!file.has("id")) {
      throw LmsException.refused("Canvas did not confirm the upload of the report.");
    }
    return file.path("id").asText();
  }

  /** The file store names the next request, so only the one that Canvas documents is made. */
  private JsonNode confirm(LmsResponse stored) {
    Optional<URI> location =
        stored
            .location()
            .filter(http::isOwn)
            .filter(url -> FILE_CONFIRMATION.matcher(url.getRawPath()).matches());
    if (location.isEmpty()) {
      throw LmsException.refused(
          "Canvas's file store did not take the report (HTTP " + stored.status() + ").");
    }
    return call(LmsRequest.get(location.get()));
  }

  /** GraphQL's errors arrive with status 200. A 401 is about the token only if it says so. */
  private JsonNode checked(LmsResponse response) {
    JsonNode answer = response.json();
    JsonNode errors = answer.path("errors");
    if (response.isSuccess() && !answer.isMissingNode() && errors.isEmpty()) {
      return answer;
    }
    String message = String.join("; ", answer.findValuesAsText("message"));
    String said =
        "Canvas says \"%s\" (HTTP %d)."
            .formatted(
                http.quote(message.isEmpty() ? answer.path("error").asText() : message),
                response.status());
    if (response.status() == 401 && response.headers().firstValue("WWW-Authenticate").isPresent()) {
      throw new LmsException(FailureKind.UNAUTHORIZED, said + " Get a new token for this site.");
    }
    throw message.isEmpty() && !answer.has("error")
        ? http.unexpected(response)
        : LmsException.refused(said);
  }
}
