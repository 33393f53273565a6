package taba.grader.gradebook.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Canvas's API for one assignment, as its documentation and source describe it. Its traps: short
 * pages, files on another server, grades that spread to a group and end an excuse, comments that
 * pile up, and a late policy that changes the score.
 */
public final class FakeCanvas extends FakeLms {
  private static final String ASSIGNMENT = "/api/v1/courses/7/assignments/42";
  private static final String CLOSED = "in_closed_grading_period";
  private static final int PAGE_SIZE = 2;

  /** A submission comment, with the content of its file or null. */
  public record Comment(long id, long author, String text, String file) {}

  /** What Canvas keeps about a user beside the grade. */
  public static final class Marking {
    public final List<Comment> comments = new ArrayList<>();
    public boolean excused;
    public boolean inactive;
    public boolean periodClosed;
    public boolean posted;
    public Long grader;
    public Work gradedWork;
  }

  public final LoopbackServer fileStore = LoopbackServer.of(this::store);
  public boolean latePolicy;
  public boolean individualGrades;
  public boolean uploadsRedirect;
  public boolean termEnded;
  public final Map<String, Object> settings =
      object("id", 42, "name", "Lab 3", "grading_type", "points", "published", true);

  private final Map<Long, Marking> markings = new HashMap<>();
  private final List<String> uploads = new CopyOnWriteArrayList<>();
  private long lastComment = 500;
  private Runnable posting;

  public Marking marking(long user) {
    return markings.computeIfAbsent(user, id -> new Marking());
  }

  @Override
  public String page() {
    return site() + "/courses/7/assignments/42";
  }

  @Override
  public boolean isSave(Request request) {
    return request.method().equals("PUT");
  }

  @Override
  public boolean isDownload(Request request) {
    return request.url().getPath().startsWith("/files/");
  }

  @Override
  public boolean isWrite(Request request) {
    return !request.method().equals("GET");
  }

  @Override
  public void gradeByHand(long user, String grade) {
    Account account = accounts.get(user);
    account.grade = grade == null ? null : new BigDecimal(grade);
    Marking marking = marking(user);
    marking.grader = TEACHER;
    marking.gradedWork = account.work;
    marking.excused = false;
    marking.posted |= !holdsGrades;
  }

  public void comment(long user, long author, String text, String file) {
    marking(user).comments.add(new Comment(++lastComment, author, text, file));
  }

  @Override
  public List<String> commentsOf(long user) {
    return marking(user).comments.stream().map(Comment::text).toList();
  }

  @Override
  public List<String> filesOf(long user) {
    return marking(user).comments.stream().map(Comment::file).filter(Objects::nonNull).toList();
  }

  @Override
  public boolean isVisible(long user) {
    return marking(user).posted;
  }

  @Override
  public void close() {
    fileStore.close();
    super.close();
  }

  public static Reply error(int status, String message, String... headers) {
    return new Reply(
        status,
        Reply.json(object("errors", List.of(object("message", message)))).body(),
        List.of(headers));
  }

  @Override
  protected Reply handle(Request request) {
    String path = request.url().getPath();
    if (!request.bearer().equals("Bearer " + TOKEN)) {
      return error(401, "Invalid access token.", "WWW-Authenticate", "Bearer realm=\"canvas-lms\"");
    }
    if (isDownload(request)) {
      return Reply.text(302, "", "Location", fileStore.site() + request.url().getRawPath());
    }
    Matcher one =
        Pattern.compile(ASSIGNMENT + "/submissions/(\\d+)(/comments/files)?").matcher(path);
    if (one.matches()) {
      Account account = accounts.get(Long.parseLong(one.group(1)));
      if (one.group(2) != null) {
        return Reply.json(
            object(
                "upload_url",
                fileStore.site() + "/upload",
                "upload_params",
                object("signature", "signed", "size", request.field("size"))));
      }
      return isSave(request) ? save(request, account) : Reply.json(submission(account, request));
    }
    Matcher numbered =
        Pattern.compile("/api/v1/(groups|files)/(\\d+)/(users|create_success)").matcher(path);
    if (numbered.matches()) {
      long id = Long.parseLong(numbered.group(2));
      boolean onlyActive = request.field("exclude_inactive").equals("true");
      return numbered.group(1).equals("files")
          ? Reply.json(object("id", id))
          : paged(
              request,
              accounts.values().stream()
                  .filter(a -> a.group == id)
                  .filter(a -> !(onlyActive && (termEnded || marking(a.id).inactive)))
                  .map(a -> object("id", a.id)));
    }
    return switch (path) {
      case ASSIGNMENT -> Reply.json(assignment());
      case ASSIGNMENT + "/submissions" ->
          paged(
              request,
              accounts.values().stream()
                  .filter(a -> !marking(a.id).inactive)
                  .map(a -> submission(a, request)));
      case "/api/v1/courses/7/effective_due_dates" -> {
        Map<Long, Object> periods = new HashMap<>();
        accounts.keySet().forEach(id -> periods.put(id, object(CLOSED, marking(id).periodClosed)));
        yield Reply.json(object("42", periods));
      }
      case "/api/v1/users/self" -> Reply.json(object("id", TEACHER));
      case "/api/v1/courses/7/late_policy" ->
          latePolicy
              ? Reply.json(object("late_policy", object("late_submission_deduction_enabled", true)))
              : error(404, "The specified resource does not exist.");
      case "/api/v1/group_categories/9/groups" ->
          paged(
              request,
              accounts.values().stream()
                  .filter(a -> a.group != 0)
                  .map(a -> object("id", a.group, "members_count", teamOf(a).size()))
                  .distinct());
      case "/api/graphql" -> post(request);
      case "/api/v1/progress/8" -> {
        posting.run();
        yield Reply.json(object("workflow_state", "completed"));
      }
      default -> error(404, "The specified resource does not exist.");
    };
  }

  private Map<String, Object> assignment() {
    Map<String, Object> all =
        object(
            "points_possible",
            maximum,
            "post_manually",
            holdsGrades,
            "anonymize_students",
            anonymous,
            "group_category_id",
            teams ? 9 : null,
            "grade_group_students_individually",
            individualGrades,
            CLOSED,
            markings.values().stream().anyMatch(marking -> marking.periodClosed));
    all.putAll(settings);
    return all;
  }

  private Reply paged(Request request, Stream<Map<String, Object>> records) {
    List<Map<String, Object>> all = records.toList();
    int start = request.field("start").isEmpty() ? 0 : Integer.parseInt(request.field("start"));
    int end = Math.min(all.size(), start + PAGE_SIZE);
    String url = site() + request.url().toString().replaceAll("&start=\\d+", "");
    String next = end < all.size() ? ",<" + url + "&start=" + end + ">; rel=\"next\"" : "";
    return Reply.json(all.subList(start, end), "link", "<" + url + ">; rel=\"current\"" + next);
  }

  private Map<String, Object> submission(Account account, Request request) {
    Marking marking = marking(account.id);
    Work work = account.work;
    long due = Math.max(DUE, account.extension);
    boolean late = work != null && work.time > due && !account.dueRemoved;
    BigDecimal score =
        account.grade != null && late && latePolicy
            ? account.grade.subtract(BigDecimal.TEN)
            : account.grade;
    Map<String, Object> fields =
        object(
            "id",
            account.id + 900,
            "user_id",
            account.id,
            "score",
            score,
            "entered_score",
            account.grade,
            "excused",
            marking.excused,
            "grader_id",
            marking.grader,
            "grade_matches_current_submission",
            marking.gradedWork == work || account.grade == null,
            "posted_at",
            marking.posted ? time(DUE) : null,
            "cached_due_date",
            account.dueRemoved ? null : time(due),
            "late",
            late,
            "seconds_late",
            late ? work.time - due : 0,
            "submitted_at",
            null);
    if (work != null) {
      fields.putAll(attempt(work));
    }
    if (request.field("include[]").equals("submission_history")) {
      fields.put(
          "submission_history",
          Stream.iterate(work, Objects::nonNull, one -> one.previous).map(this::attempt).toList());
    }
    if (request.field("include[]").equals("user") && !anonymous) {
      fields.put(
          "user",
          object("name", account.name, "login_id", "student-" + account.id + "@example.com"));
    }
    if (request.field("include[]").equals("submission_comments")) {
      fields.put(
          "submission_comments",
          marking.comments.stream()
              .map(
                  c ->
                      object(
                          "id",
                          c.id,
                          "author_id",
                          c.author,
                          "comment",
                          c.text,
                          "attachments",
                          c.file == null
                              ? List.of()
                              : List.of(attachment(0, "taba-report-" + c.id + ".html", c.file))))
              .toList());
    }
    return fields;
  }

  private Map<String, Object> attempt(Work work) {
    List<Object> files = new ArrayList<>();
    work.files.forEach(
        (name, content) -> files.add(attachment(work.id * 100 + files.size(), name, content)));
    return object(
        "attempt",
        work.attempt + 1,
        "submitted_at",
        time(work.time),
        "attachments",
        files,
        "body",
        work.text,
        "submission_type",
        files.isEmpty() ? "online_text_entry" : "online_upload");
  }

  private Map<String, Object> attachment(long id, String name, String content) {
    return object(
        "id",
        id,
        "display_name",
        name,
        "size",
        content.getBytes(UTF_8).length,
        "url",
        site() + "/files/" + id + "?verifier=fileKey");
  }

  private static String time(long seconds) {
    return Instant.ofEpochSecond(seconds).toString();
  }

  private Reply save(Request request, Account user) {
    boolean spreads = teams && !individualGrades && user.group != 0;
    for (Account account : spreads ? teamOf(user) : List.of(user)) {
      if (account == user || !marking(account.id).excused) {
        gradeByHand(account.id, request.field("submission[posted_grade]"));
      }
    }
    if (!request.field("comment[text_comment]").isEmpty()) {
      comment(
          user.id,
          TEACHER,
          request.field("comment[text_comment]"),
          uploads.get(Integer.parseInt(request.field("comment[file_ids][]")) - 1));
    }
    return Reply.json(submission(user, request));
  }

  private Reply post(Request request) {
    try {
      JsonNode students = JSON.readTree(request.body()).at("/variables/students");
      posting = () -> students.forEach(id -> marking(id.asLong()).posted = true);
      return Reply.json(
          object("data", object("postAssignmentGrades", object("progress", object("_id", "8")))));
    } catch (JsonProcessingException e) {
      return error(200, "Parse error");
    }
  }

  /** Like S3, it refuses a second form of authorization, and a file that is not the last field. */
  private Reply store(Request request) {
    if (!request.bearer().isEmpty()) {
      return Reply.text(400, "Only one auth mechanism allowed");
    }
    if (isDownload(request)) {
      int id = Integer.parseInt(request.url().getPath().substring("/files/".length()));
      return Reply.text(200, List.copyOf(works.get(id / 100L).files.values()).get(id % 100));
    }
    if (!List.copyOf(request.fields().keySet()).equals(List.of("signature", "size", "file"))) {
      return Reply.text(403, "Invalid according to policy");
    }
    uploads.add(request.field("file"));
    return uploadsRedirect
        ? Reply.text(
            303,
            "",
            "Location",
            site() + "/api/v1/files/" + uploads.size() + "/create_success?uuid=key")
        : Reply.text(201, "{\"id\":" + uploads.size() + "}");
  }
}
