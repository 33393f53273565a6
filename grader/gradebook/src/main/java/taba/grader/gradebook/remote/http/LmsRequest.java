package taba.grader.gradebook.remote.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.mizosoft.methanol.FormBodyPublisher;
import com.github.mizosoft.methanol.MediaType;
import com.github.mizosoft.methanol.MoreBodyPublishers;
import com.github.mizosoft.methanol.MultipartBodyPublisher;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request to send with {@link LmsHttp}. It carries no token unless it is told to. */
public final class LmsRequest {
  /** A form's field. A name may occur more than once. */
  private record Field(String name, String value) {}

  final String method;
  final URI url;
  boolean repeatable;

  private final List<Field> fields = new ArrayList<>();
  private boolean bearer;
  private @Nullable String tokenField;
  private @Nullable String json;
  private @Nullable Field file;
  private byte[] fileContent = new byte[0];

  private LmsRequest(String method, URI url) {
    this.method = method;
    this.url = url;
    this.repeatable = method.equals("GET");
  }

  public static LmsRequest get(URI url) {
    return new LmsRequest("GET", url);
  }

  public static LmsRequest post(URI url) {
    return new LmsRequest("POST", url);
  }

  public static LmsRequest put(URI url) {
    return new LmsRequest("PUT", url);
  }

  /** Says that no harm is done if the LMS gets this request twice. A GET is so already. */
  public LmsRequest repeatable() {
    repeatable = true;
    return this;
  }

  /** Sends the token in the Authorization header. */
  public LmsRequest withBearerToken() {
    bearer = true;
    return this;
  }

  /** Sends the token as a field of the form. */
  public LmsRequest withTokenField(String name) {
    tokenField = name;
    return this;
  }

  public LmsRequest field(String name, Object value) {
    fields.add(new Field(name, value.toString()));
    return this;
  }

  /** Makes the form a multipart one, with this HTML file as its last part. */
  public LmsRequest htmlFile(String field, String fileName, byte[] content) {
    file = new Field(field, fileName);
    fileContent = content;
    return this;
  }

  public LmsRequest json(JsonNode body) {
    json = body.toString();
    return this;
  }

  boolean carriesToken() {
    return bearer || tokenField != null;
  }

  HttpRequest build(AccessToken token) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url)
            .header("User-Agent", "taba")
            .header("Accept", "application/json, */*");
    if (bearer) {
      request.header("Authorization", "Bearer " + token.secret());
    }
    return (method.equals("GET") ? request : request.method(method, body(token))).build();
  }

  private BodyPublisher body(AccessToken token) {
    List<Field> all = new ArrayList<>(fields);
    if (tokenField != null) {
      all.add(0, new Field(tokenField, token.secret()));
    }
    if (json != null) {
      return MoreBodyPublishers.ofMediaType(
          BodyPublishers.ofString(json), MediaType.APPLICATION_JSON);
    } else if (file == null) {
      FormBodyPublisher.Builder form = FormBodyPublisher.newBuilder();
      all.forEach(field -> form.query(field.name, field.value));
      return form.build();
    }
    MultipartBodyPublisher.Builder parts = MultipartBodyPublisher.newBuilder();
    all.forEach(field -> parts.formPart(field.name, BodyPublishers.ofString(field.value)));
    return parts
        .formPart(
            file.name, file.value, BodyPublishers.ofByteArray(fileContent), MediaType.TEXT_HTML)
        .build();
  }
}
