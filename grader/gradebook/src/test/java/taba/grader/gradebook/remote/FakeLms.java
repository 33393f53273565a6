package taba.grader.gradebook.remote;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A stateful stand-in for one assignment in an LMS. Its users are test accounts. */
public abstract class FakeLms extends LoopbackServer {
  public static final long DUE = 1_800_000_000;
  public static final long TEACHER = 3;

  /** Work that a student or a team has handed in. */
  public static final class Work {
    public final long id;
    public final Map<String, String> files = new LinkedHashMap<>();
    public String text = "";
    public String status = "submitted";
    public long time = DUE - 3600;
    public int attempt;
    public Work previous;

    Work(long id) {
      this.id = id;
    }
  }

  /** A student, and the grade that the LMS holds. */
  public static final class Account {
    public final long id;
    public final String name;
    public long group;
    public Work work;
    public long extension;
    public boolean dueRemoved;
    public BigDecimal grade;

    Account(long id, String name) {
      this.id = id;
      this.name = name;
    }
  }

  public final Map<Long, Account> accounts = new LinkedHashMap<>();
  public final Map<Long, Work> works = new HashMap<>();
  public int maximum = 40;
  public boolean teams;
  public boolean anonymous;

  /** Marking workflow in Moodle, manual posting in Canvas. */
  public boolean holdsGrades;

  /** Enrols a student, who has handed in one file with this content unless it is null. */
  public Account enrol(long id, String name, String content) {
    Account account = new Account(id, name);
    accounts.put(id, account);
    if (content != null) {
      handIn(content, account);
    }
    return account;
  }

  public Work handIn(String content, Account... authors) {
    Work work = new Work(works.size() + 1);
    works.put(work.id, work);
    work.files.put("Solution.java", content);
    work.attempt = authors[0].work == null ? 0 : authors[0].work.attempt + 1;
    work.previous = authors[0].work;
    work.time += work.id;
    for (Account author : authors) {
      author.work = work;
    }
    return work;
  }

  public List<Account> teamOf(Account account) {
    return accounts.values().stream().filter(other -> other.group == account.group).toList();
  }

  /** The grade as text, or "none". */
  public String gradeOf(long user) {
    BigDecimal grade = accounts.get(user).grade;
    return grade == null ? "none" : grade.stripTrailingZeros().toPlainString();
  }

  public long saves() {
    return requests.stream().filter(this::isSave).count();
  }

  public abstract String page();

  public abstract boolean isSave(Request request);

  public abstract boolean isDownload(Request request);

  /** Whether the request changes or adds anything. */
  public abstract boolean isWrite(Request request);

  public abstract void gradeByHand(long user, String grade);

  public abstract List<String> commentsOf(long user);

  /** The content of each feedback file. */
  public abstract List<String> filesOf(long user);

  public abstract boolean isVisible(long user);
}
