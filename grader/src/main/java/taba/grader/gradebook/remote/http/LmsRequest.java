package taba.grader.gradebook.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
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
    if (method.equals("GET")) {
      return request.build();
    }
    List<Field> form = new ArrayList<>(fields);
    if (tokenField != null) {
      form.add(0, new Field(tokenField, token.secret()));
    }
    byte[] body;
    if (json != null) {
      request.header("Content-Type", "application/json");
      body = json.getBytes(UTF_8);
    } else if (file != null) {
      String boundary = UUID.randomUUID().toString();
      request.header("Content-Type", "multipart/form-data; boundary=" + boundary);
      body = multipart(form, file, boundary);
    } else {
      request.header("Content-Type", "application/x-www-form-urlencoded");
      body = urlEncoded(form);
    }
    return request.method(method, HttpRequest.BodyPublishers.ofByteArray(body)).build();
  }

  private static byte[] urlEncoded(List<Field> form) {
    return form.stream()
        .map(f -> URLEncoder.encode(f.name, UTF_8) + "=" + URLEncoder.encode(f.value, UTF_8))
        .collect(Collectors.joining("&"))
        .getBytes(UTF_8);
  }

  private byte[] multipart(List<Field> form, Field upload, String boundary) {
    String start = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
    StringBuilder head = new StringBuilder();
    for (Field field : form) {
      head.append(start + field.name + "\"\r\n\r\n" + field.value + "\r\n");
    }
    head.append(start + upload.name + "\"; filename=\"" + upload.value + "\"\r\n");
    head.append("Content-Type: text/html\r\n\r\n");
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.writeBytes(head.toString().getBytes(UTF_8));
    body.writeBytes(fileContent);
    body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
    return body.toByteArray();
  }
}
