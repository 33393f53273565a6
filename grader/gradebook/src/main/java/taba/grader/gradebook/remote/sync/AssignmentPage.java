package taba.grader.gradebook.remote.sync;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.LmsClient;
import taba.grader.gradebook.remote.canvas.CanvasClient;
import taba.grader.gradebook.remote.http.AccessToken;
import taba.grader.gradebook.remote.http.LmsHttp;
import taba.grader.gradebook.remote.http.Origin;
import taba.grader.gradebook.remote.http.RetryPolicy;
import taba.grader.gradebook.remote.moodle.MoodleClient;
import taba.grader.model.UsageException;

/**
 * The address of an assignment's page, from which the system and the ids are known.
 *
 * @param site the URL of the LMS's home, without a slash at its end
 * @param course Canvas's course id; null for Moodle
 * @param id Canvas's assignment id, or Moodle's course module id
 */
public record AssignmentPage(Origin origin, String site, @Nullable String course, String id) {
  private static final String ID = "(\\d{1,18}(?:~\\d{1,18})?)";
  private static final Pattern MOODLE = Pattern.compile("(.*)/mod/assign/view\\.php");
  private static final Pattern CANVAS =
      Pattern.compile("/courses/" + ID + "/assignments/" + ID + "(?:/.*)?");
  private static final Pattern SPEED_GRADER =
      Pattern.compile("/courses/" + ID + "/gradebook/speed_grader");

  /** No error quotes the text, in case a token or a password was pasted with it. */
  public static AssignmentPage parse(String text) {
    URI url = toUri(text);
    Origin origin = Origin.of(url);
    if (origin.host().isEmpty()) {
      throw notAnAssignment();
    }
    if (url.getRawUserInfo() != null) {
      throw new UsageException("Leave the user name and password out of the URL.");
    }
    if (!origin.isSecure()) {
      throw new UsageException(
          "The URL must start with https://, or others could read the token on its way.");
    }
    Matcher moodle = MOODLE.matcher(url.getRawPath());
    if (moodle.matches()) {
      return new AssignmentPage(origin, origin + moodle.group(1), null, parameter(url, "id"));
    }
    Matcher canvas = CANVAS.matcher(url.getRawPath());
    if (canvas.matches()) {
      return new AssignmentPage(origin, origin.toString(), canvas.group(1), canvas.group(2));
    }
    Matcher grader = SPEED_GRADER.matcher(url.getRawPath());
    if (grader.matches()) {
      String id = parameter(url, "assignment_id");
      return new AssignmentPage(origin, origin.toString(), grader.group(1), id);
    }
    throw notAnAssignment();
  }

  /** Reads the assignment's settings from the LMS. */
  public LmsClient connect(AccessToken token, RetryPolicy retries) {
    LmsHttp http = new LmsHttp(origin, token, retries);
    return course == null
        ? new MoodleClient(http, site, Long.parseLong(id))
        : new CanvasClient(http, site, course, id);
  }

  /** The one URL for all the pages of this assignment. */
  public String url() {
    return course == null
        ? site + "/mod/assign/view.php?id=" + id
        : site + "/courses/" + course + "/assignments/" + id;
  }

  private static URI toUri(String text) {
    String bare = text.replaceAll("^[\\h\\s\"'<]+|[\\h\\s\"'>]+$|#.*", "");
    try {
      return new URI(bare.contains("://") ? bare : "https://" + bare);
    } catch (URISyntaxException e) {
      throw notAnAssignment();
    }
  }

  private static String parameter(URI url, String name) {
    Matcher value =
        Pattern.compile("(?:^|&)" + name + "=(\\d{1,18})(?:&|$)")
            .matcher(Objects.toString(url.getRawQuery(), ""));
    if (!value.find()) {
      throw notAnAssignment();
    }
    return value.group(1);
  }

  private static UsageException notAnAssignment() {
    return new UsageException(
        """
        That is not the URL of an assignment's page. Copy it from the browser, in quotes. It looks like
          https://moodle.example.edu/mod/assign/view.php?id=42
          https://canvas.example.edu/courses/7/assignments/42
        For other systems, use `taba grade` and `taba export`.""");
  }
}
