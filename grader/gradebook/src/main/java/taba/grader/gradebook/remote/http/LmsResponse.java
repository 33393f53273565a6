package taba.grader.gradebook.remote.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The answer to an {@link LmsRequest}.
 *
 * @param body the text of the answer; of a download, only its start
 * @param length how many bytes the answer had
 */
public record LmsResponse(URI url, int status, HttpHeaders headers, String body, long length) {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final Pattern NEXT_LINK =
      Pattern.compile("<([^>]*)>[^,<]*;\\s*rel=\"?next\\b", Pattern.CASE_INSENSITIVE);

  public boolean isSuccess() {
    return status / 100 == 2;
  }

  public boolean isRedirect() {
    return status / 100 == 3;
  }

  /** The body as JSON, or a missing node if it is something else. */
  public JsonNode json() {
    try {
      return JSON.readTree(body);
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }

  public Optional<URI> location() {
    return headers.firstValue("Location").map(this::resolve);
  }

  /** The next page of a list, by the Link header. */
  public Optional<URI> nextPage() {
    Matcher next = NEXT_LINK.matcher(String.join(",", headers.allValues("Link")));
    return next.find() ? Optional.of(resolve(next.group(1))) : Optional.empty();
  }

  /** Canvas has answered with both 403 and 429 when requests came too fast. */
  boolean isThrottled() {
    return status == 429 || (status == 403 && body.contains("Rate Limit Exceeded"));
  }

  Duration retryAfter() {
    return headers
        .firstValue("Retry-After")
        .filter(seconds -> seconds.matches("\\d{1,9}"))
        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
        .orElse(Duration.ZERO);
  }

  private URI resolve(String reference) {
    return url.resolve(LmsHttp.parseUrl(reference));
  }
}
