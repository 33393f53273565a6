package taba.grader.gradebook.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Moodle 4.5's web services for one assignment, with their traps: errors come with status 200, a
 * grade can be ignored in silence, an empty workflow state withdraws a grade, a file replaces all
 * files, a save under a rubric erases the grade, and unreleased feedback is hidden.
 */
public final class FakeMoodle extends FakeLms {
  /** What Moodle keeps about a user beside the grade. */
  public static final class Marking {
    public String comment = "";
    public int format = 1;
    public Map<String, String> files = new LinkedHashMap<>();
    public String state = "";
    public BigDecimal gradebook;
    public boolean overridden;
    public long overrideDue;
    long modified;
    int attempt;
  }

  public boolean reopensOnGrading;
  public boolean feedbackFiles = true;
  public String gradingMethod;

  /** Whether the token is a non-editing teacher's. */
  public boolean assistant;

  /** The assistant's separate groups, of which the first is the active one; empty for no limit. */
  public List<Long> ownGroups = List.of();

  public boolean showsPercentages;

  private final Map<Long, Marking> markings = new HashMap<>();
  private final List<String> drafts = new ArrayList<>();
  private long clock = DUE + 100_000;

  public Marking marking(long user) {
    return markings.computeIfAbsent(user, id -> new Marking());
  }

  @Override
  public String page() {
    return site() + "/lms/mod/assign/view.php?id=77";
  }

  @Override
  public boolean isSave(Request request) {
    return request.field("wsfunction").equals("mod_assign_save_grade");
  }

  @Override
  public boolean isDownload(Request request) {
    return request.mentions("pluginfile.php");
  }

  @Override
  public boolean isWrite(Request request) {
    return !isDownload(request) && !request.field("wsfunction").matches(".*_(get|list)_.*");
  }

  @Override
  public void gradeByHand(long user, String grade) {
    Account account = accounts.get(user);
    account.grade = grade == null ? null : new BigDecimal(grade);
    saved(account, account.work.attempt);
  }

  public void commentByHand(long user, String comment) {
    marking(user).comment = comment;
    saved(accounts.get(user), accounts.get(user).work.attempt);
  }

  @Override
  public List<String> commentsOf(long user) {
    return marking(user).comment.isEmpty() ? List.of() : List.of(marking(user).comment);
  }

  @Override
  public List<String> filesOf(long user) {
    return List.copyOf(marking(user).files.values());
  }

  @Override
  public boolean isVisible(long user) {
    return marking(user).gradebook != null;
  }

  public static Reply error(String code, String message) {
    return Reply.json(
        object("exception", "moodle_exception", "errorcode", code, "message", message));
  }

  @Override
  protected Reply handle(Request request) {
    String path = request.url().getPath();
    if (!TOKEN.equals(request.field(path.endsWith("server.php") ? "wstoken" : "token"))) {
      return error("invalidtoken", "Invalid token - token not found");
    }
    if (path.equals("/lms/webservice/upload.php")) {
      drafts.add(request.field("file_1"));
      return Reply.json(List.of(object("itemid", drafts.size())));
    }
    if (isDownload(request)) {
      String[] parts = path.split("/", 7);
      long id = Long.parseLong(parts[5]);
      return Reply.text(
          200, (parts[4].equals("work") ? works.get(id).files : marking(id).files).get(parts[6]));
    }
    String assignment =
        request.field("assignid")
            + request.field("assignmentid")
            + request.field("assignmentids[0]");
    if (!path.equals("/lms/webservice/rest/server.php") || !assignment.matches("5?")) {
      return error("invalidrecord", "Can't find data record in database table assign.");
    }
    return call(request);
  }

  private Reply call(Request request) {
    String userId = request.field("userid") + request.field("userflags[0][userid]");
    Account user = userId.isEmpty() ? null : accounts.get(Long.parseLong(userId));
    return switch (request.field("wsfunction")) {
      case "core_course_get_course_module" -> Reply.json(object("cm", module()));
      case "core_group_get_activity_allowed_groups" ->
          Reply.json(object("groups", ownGroups.stream().map(id -> object("id", id)).toList()));
      case "mod_assign_get_assignments" ->
          Reply.json(
              object(
                  "courses",
                  List.of(
                      object("assignments", List.of(object("id", 77, "grade", 1), settings())))));
      case "mod_assign_list_participants" ->
          Reply.json(
              accounts.values().stream()
                  .filter(
                      a ->
                          ownGroups.isEmpty()
                              || (ownGroups.contains(a.group)
                                  && request.field("groupid").equals("" + a.group)))
                  .map(this::participant)
                  .toList());
      case "mod_assign_get_submissions" -> list("submissions", submissions());
      case "mod_assign_get_user_flags" ->
          list(
              "userflags",
              accounts.values().stream()
                  .map(a -> object("userid", a.id, "extensionduedate", a.extension)));
      case "mod_assign_get_grades" ->
          list(
              "grades",
              accounts.values().stream().filter(this::hasCurrentRecord).map(this::record));
      case "mod_assign_get_participant" ->
          ownGroups.isEmpty() || ownGroups.get(0) == user.group
              ? Reply.json(
                  object(
                      "duedate", user.dueRemoved ? 0 : Math.max(DUE, marking(user.id).overrideDue)))
              : error("userisfilteredout", "This user does not match the current filters.");
      case "mod_assign_get_submission_status" ->
          Reply.json(status(user, request.field("moodlewssettingraw").equals("1")));
      case "gradereport_user_get_grade_items" -> Reply.json(gradebook(user));
      case "mod_assign_set_user_flags" -> {
        marking(user.id).state = request.field("userflags[0][workflowstate]");
        yield Reply.json(List.of());
      }
      case "mod_assign_save_grade" -> save(request, user);
      default ->
          error("invalidrecord", "Can't find data record in database table external_functions.");
    };
  }

  private Map<String, Object> module() {
    Map<String, Object> module = object("id", 77, "modname", "assign", "instance", 5, "course", 2);
    if (!assistant) {
      module.put("advancedgrading", List.of(object("method", gradingMethod)));
    }
    return module;
  }

  private Map<String, Object> settings() {
    return object(
        "id",
        5,
        "name",
        "Lab 3",
        "grade",
        maximum,
        "duedate",
        DUE,
        "teamsubmission",
        teams ? 1 : 0,
        "blindmarking",
        anonymous ? 1 : 0,
        "markingworkflow",
        holdsGrades ? 1 : 0,
        "maxattempts",
        3,
        "attemptreopenmethod",
        reopensOnGrading ? "automatic" : "manual",
        "configs",
        Stream.of("comments", feedbackFiles ? "file" : "offline")
            .map(
                p ->
                    object(
                        "plugin", p, "subtype", "assignfeedback", "name", "enabled", "value", "1"))
            .toList());
  }

  /** Each participant number is another student's user id. */
  public long number(Account account) {
    List<Account> all = List.copyOf(accounts.values());
    return all.get((all.indexOf(account) + 1) % all.size()).id;
  }

  private Map<String, Object> participant(Account account) {
    Map<String, Object> fields =
        object(
            "id",
            account.id,
            "fullname",
            anonymous ? "Participant " + number(account) : account.name);
    if (!anonymous) {
      fields.put("email", "student-" + account.id + "@example.com");
    }
    if (teams && account.group != 0) {
      fields.put("groupid", account.group);
    }
    return fields;
  }

  /** A team's work is under user 0, and each member has an empty record beside it. */
  private Stream<Map<String, Object>> submissions() {
    return accounts.values().stream()
        .filter(a -> a.work != null)
        .flatMap(
            a ->
                teams
                    ? Stream.of(
                        submission(a),
                        object(
                            "userid",
                            a.id,
                            "groupid",
                            0,
                            "status",
                            "draft",
                            "attemptnumber",
                            a.work.attempt))
                    : Stream.of(submission(a)))
        .distinct();
  }

  private Map<String, Object> submission(Account account) {
    return submission(account, account.work);
  }

  private Map<String, Object> submission(Account account, Work work) {
    return object(
        "id",
        work.id,
        "userid",
        teams ? 0 : account.id,
        "groupid",
        teams ? account.group : 0,
        "attemptnumber",
        work.attempt,
        "timemodified",
        work.time,
        "status",
        work.status,
        "plugins",
        plugins("work/" + work.id, work.files, "onlinetext", work.text, 1));
  }

  private List<Object> plugins(
      String area, Map<String, String> files, String editor, String text, int format) {
    List<Object> listed = new ArrayList<>();
    files.forEach(
        (name, content) ->
            listed.add(
                object(
                    "filename",
                    name,
                    "filepath",
                    "/",
                    "filesize",
                    content.getBytes(UTF_8).length,
                    "timemodified",
                    1,
                    "fileurl",
                    site()
                        + "/lms/webservice/pluginfile.php/"
                        + area
                        + "/"
                        + URLEncoder.encode(name, UTF_8).replace("+", "%20"))));
    return List.of(
        object("type", "file", "fileareas", List.of(object("files", listed))),
        object("type", editor, "editorfields", List.of(object("text", text, "format", format))));
  }

  private boolean hasCurrentRecord(Account account) {
    return marking(account.id).modified > 0 && marking(account.id).attempt == account.work.attempt;
  }

  private Map<String, Object> record(Account account) {
    return object(
        "userid",
        account.id,
        "timecreated",
        DUE,
        "timemodified",
        marking(account.id).modified,
        "grader",
        TEACHER,
        "grade",
        account.grade == null ? "-1.00000" : account.grade.setScale(5).toPlainString());
  }

  private Map<String, Object> status(Account account, boolean raw) {
    Marking marking = marking(account.id);
    String state = marking.state.isEmpty() ? "notmarked" : marking.state;
    Map<String, Object> status =
        object(
            "lastattempt",
            object(
                teams ? "teamsubmission" : "submission",
                submission(account),
                "gradingstatus",
                holdsGrades ? state : "graded"));
    String comment =
        raw ? marking.comment : "<div class=\"text_to_html\">" + marking.comment + "</div>";
    List<Object> plugins =
        plugins("feedback/" + account.id, marking.files, "comments", comment, raw ? 0 : 1);
    boolean hasFeedback = !marking.comment.isEmpty() || !marking.files.isEmpty();
    List<Object> previous = new ArrayList<>();
    status.put("previousattempts", previous);
    for (Work old = account.work == null ? null : account.work.previous;
        old != null;
        old = old.previous) {
      previous.add(object("attemptnumber", old.attempt, "submission", submission(account, old)));
    }
    if (!hasCurrentRecord(account)) {
      previous.add(
          0,
          object(
              "attemptnumber",
              marking.attempt,
              "grade",
              record(account),
              "feedbackplugins",
              plugins));
    } else if (marking.gradebook != null
        || (hasFeedback && (!holdsGrades || state.equals("released")))) {
      String slash = gradingMethod == null ? "&nbsp;/&nbsp;" : " / ";
      String shown =
          marking.gradebook == null
              ? null
              : marking.gradebook + (showsPercentages ? " %" : slash + maximum);
      status.put(
          "feedback",
          object("grade", record(account), "plugins", plugins, "gradefordisplay", shown));
    }
    return status;
  }

  private Map<String, Object> gradebook(Account account) {
    Marking marking = marking(account.id);
    List<Object> items =
        List.of(
            object("itemmodule", "quiz", "iteminstance", 5, "graderaw", 1, "gradeislocked", true),
            object(
                "itemmodule",
                "assign",
                "iteminstance",
                5,
                "graderaw",
                marking.gradebook,
                "gradeisoverridden",
                marking.overridden));
    return object("usergrades", List.of(object("userid", account.id, "gradeitems", items)));
  }

  private Reply save(Request request, Account user) {
    String editor = "plugindata[assignfeedbackcomments_editor]";
    if (!request.fields().containsKey(editor + "[text]")) {
      return error("dmlwriteexception", "Error writing to database");
    }
    BigDecimal grade = new BigDecimal(request.field("grade"));
    int attempt = Integer.parseInt(request.field("attemptnumber"));
    for (Account account : request.field("applytoall").equals("1") ? teamOf(user) : List.of(user)) {
      Marking marking = marking(account.id);
      if (!marking.comment.equals(request.field(editor + "[text]"))) {
        marking.comment = request.field(editor + "[text]");
        marking.format = Integer.parseInt(request.field(editor + "[format]"));
      }
      String draft = request.field("plugindata[files_filemanager]");
      if (!draft.isEmpty()) {
        marking.files =
            new LinkedHashMap<>(
                Map.of("taba-report.html", drafts.get(Integer.parseInt(draft) - 1)));
      }
      if (!marking.overridden && grade.doubleValue() <= maximum) {
        account.grade = gradingMethod == null ? grade : null;
        marking.state = request.field("workflowstate");
      }
      saved(account, attempt);
    }
    if (reopensOnGrading && attempt == user.work.attempt) {
      Work next = handIn("", (teams ? teamOf(user) : List.of(user)).toArray(Account[]::new));
      next.files.clear();
      next.status = "reopened";
    }
    return Reply.text(200, "null");
  }

  private void saved(Account account, int attempt) {
    Marking marking = marking(account.id);
    marking.modified = ++clock;
    marking.attempt = attempt;
    if (!marking.overridden && !anonymous && attempt == account.work.attempt) {
      marking.gradebook = !holdsGrades || marking.state.equals("released") ? account.grade : null;
    }
  }

  private static Reply list(String name, Stream<Map<String, Object>> records) {
    List<Map<String, Object>> all = records.toList();
    List<Object> warnings =
        all.isEmpty() ? List.of(object("warningcode", "3", "message", "None found")) : List.of();
    return Reply.json(object("assignments", List.of(object(name, all)), "warnings", warnings));
  }
}
