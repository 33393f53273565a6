package taba.grader.gradebook.remote.moodle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.http.LmsException;
import taba.grader.gradebook.remote.http.LmsException.FailureKind;
import taba.grader.gradebook.remote.http.LmsHttp;
import taba.grader.gradebook.remote.http.LmsRequest;
import taba.grader.gradebook.remote.http.LmsResponse;

/** Calls Moodle's web services, whose errors arrive with HTTP status 200. */
final class MoodleApi {
  private static final Set<String> BAD_TOKEN = Set.of("invalidtoken", "invalidtimedtoken");
  private static final Pattern HIDDEN =
      Pattern.compile("\\((nopermission\\w*|notingroup|userisfilteredout)\\)");

  private final LmsHttp http;
  private final String site;

  /** The site's URL has no slash at its end. */
  MoodleApi(LmsHttp http, String site) {
    this.http = http;
    this.site = site;
  }

  /** Text is asked for as it is stored, so that a comment can be sent back unchanged. */
  LmsRequest request(String function) {
    return LmsRequest.post(URI.create(site + "/webservice/rest/server.php"))
        .withTokenField("wstoken")
        .field("wsfunction", function)
        .field("moodlewsrestformat", "json")
        .field("moodlewssettingraw", 1)
        .field("moodlewssettingfileurl", 0);
  }

  /** Calls a function that only reads. The arguments are names and values in turn. */
  JsonNode read(String function, Object... arguments) {
    LmsRequest request = request(function).repeatable();
    for (int i = 0; i < arguments.length; i += 2) {
      request.field(arguments[i].toString(), arguments[i + 1]);
    }
    return call(request);
  }

  /** As {@link #read}, but a missing node if Moodle hides this from the owner of the token. */
  JsonNode readIfShown(String function, Object... arguments) {
    try {
      return read(function, arguments);
    } catch (LmsException e) {
      if (HIDDEN.matcher(e.reason()).find()) {
        return MissingNode.getInstance();
      }
      throw e;
    }
  }

  /** Calls a function that lists records by assignment, and gives those of one assignment. */
  JsonNode list(String function, long assignment, String records) {
    JsonNode answer = read(function, "assignmentids[0]", assignment);
    for (JsonNode warning : answer.path("warnings")) {
      // Code 3 says that the list is empty.
      if (warning.path("warningcode").asInt() != 3) {
        throw LmsException.refused(
            "Moodle says \"%s\". Use the token of a teacher who may grade this assignment (mod/assign:grade) and, with separate groups, is in a group or has moodle/site:accessallgroups."
                .formatted(http.quote(warning.path("message").asText())));
      }
    }
    return answer.path("assignments").path(0).path(records);
  }

  JsonNode call(LmsRequest request) {
    LmsResponse response = http.send(request);
    JsonNode answer = response.json();
    throwIfError(answer);
    if (response.status() == 403) {
      throw LmsException.refused(
          "Moodle answered with HTTP 403. Its administrator may have turned web services off.");
    }
    if (!response.isSuccess() || answer.isMissingNode()) {
      throw http.unexpected(response);
    }
    return answer;
  }

  /** Puts a report in a new draft area of the teacher's, and gives that area's id. */
  long uploadReport(String html) {
    JsonNode file =
        call(LmsRequest.post(URI.create(site + "/webservice/upload.php"))
                .repeatable()
                .withTokenField("token")
                .field("filearea", "draft")
                .field("itemid", 0)
                .htmlFile("file_1", RemoteFeedback.REPORT_NAME, html.getBytes(UTF_8)))
            .path(0);
    if (file.has("error") || !file.has("itemid")) {
      throw LmsException.refused(
          "Moodle did not take the report: " + http.quote(file.path("error").asText("no reason")));
    }
    return file.path("itemid").asLong();
  }

  /** Moodle takes the token in the body of a POST, which keeps it out of the server's log. */
  void download(RemoteFile file, Path target) {
    LmsRequest request =
        LmsRequest.post(LmsHttp.parseUrl(file.url())).repeatable().withTokenField("token");
    LmsResponse response = http.download(request, target, file.size());
    if (response.json().has("reproductionlink") || response.length() != file.size()) {
      throwIfError(response.json());
    }
    if (!response.isSuccess()) {
      throw http.unexpected(response);
    }
    if (response.length() != file.size()) {
      throw LmsException.refused(
          "Moodle sent %d bytes of a file of %d.".formatted(response.length(), file.size()));
    }
  }

  private void throwIfError(JsonNode answer) {
    if (!answer.has("errorcode")) {
      return;
    }
    String code = answer.path("errorcode").asText();
    String message = answer.path(answer.has("message") ? "message" : "error").asText();
    String said = "Moodle says \"%s\" (%s).".formatted(http.quote(message), http.quote(code));
    if (BAD_TOKEN.contains(code)) {
      throw new LmsException(FailureKind.UNAUTHORIZED, said + " Get a new token for this site.");
    }
    throw switch (code) {
      case "accessexception" ->
          new LmsException(
              FailureKind.UNAUTHORIZED,
              said + " The token has expired, or is not for the Moodle mobile web service.");
      case "invalidrecordunknown" -> LmsException.refused(said + " Check the id in the URL.");
      case "sitemaintenance" -> new LmsException(FailureKind.UNAVAILABLE, said);
      default -> LmsException.refused(said);
    };
  }
}
