package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.statement.ExerciseStatement;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.UsageException;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Rule;

/** An exercise JAR over types of its own is measured, or is refused with the reason. */
@Tag("slow")
class OwnTypesJarTest {
  private static final List<String> IDS =
      List.of("kth-from-end", "drop-first", "height", "sized-height", "total");

  @TempDir static Path folder;
  private static Assignment assignment;
  private static ExerciseCatalog catalog;
  private static WorkerClient worker;

  @BeforeAll
  static void buildTheJar() throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes/META-INF/services"));
    Files.writeString(classes.resolve("taba.spi.ExerciseProvider"), "course.Course");
    String out = folder.resolve("classes").toString();
    Path jar = folder.resolve("course.jar");
    run(
        "javac",
        "-parameters",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-sourcepath",
        "src/test/resources/own-types",
        "-d",
        out,
        "src/test/resources/own-types/course/Course.java");
    run("jar", "cf", jar.toString(), "-C", out, ".");
    assignment = Assignment.of(IDS, List.of(jar));
    catalog = ExerciseCatalog.load(List.of(jar));
    worker = SharedWorker.start(assignment);
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @AfterAll
  static void endTheWorker() {
    worker.close();
  }

  private static ExerciseResult grade(String id, String members) {
    String source =
        "package course; class Mine implements %s { %s }"
            .formatted(catalog.get(id).type().getCanonicalName(), members);
    var code = new SubmissionCode(new TreeMap<>(), new TreeMap<>(Map.of("Mine.java", source)));
    return SharedWorker.finding(worker, code, id);
  }

  private static String statement(String id) {
    return ExerciseStatement.of(catalog.get(id), assignment.tasks().get(IDS.indexOf(id)))
        .replaceAll("\\s+", " ");
  }

  @Test
  void noStudentCanChangeTheInputOfTheNext() {
    String reverses =
        """
        public int kthFromEnd(Node head, int k) {
          Node back = null;
          while (head != null) { Node next = head.next; head.next = back; back = head; head = next; }
          for (; back != null && k > 0; k--) back = back.next;
          return back == null ? -1 : back.val;
        }""";
    String onePass =
        """
        int after, found;
        public int kthFromEnd(Node head, int k) { after = 0; found = -1; visit(head, k); return found; }
        void visit(Node n, int k) { if (n == null) return; visit(n.next, k); if (after++ == k) found = n.val; }""";
    assertThat(grade("kth-from-end", reverses).violations())
        .extracting(Violation::rule)
        .contains(Rule.TRAVERSALS)
        .doesNotContain(Rule.MUTATION);
    assertThat(grade("kth-from-end", onePass).verdict()).isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void nullIsTheEmptyListAsAnArgumentAndAsAnAnswer() {
    assertThat(
            grade(
                    "drop-first",
                    "public Node dropFirst(Node n) { return n == null ? null : n.next; }")
                .verdict())
        .isEqualTo(Verdict.ACCEPTED);
    var wrong =
        grade("drop-first", "public Node dropFirst(Node n) { return n; }")
            .problem()
            .counterexample();
    assertThat(List.of(wrong.input().get(0), wrong.expected(), wrong.actual()))
        .containsExactly("[1]", "null", "[1]");
  }

  @Test
  void nIsTheNumberOfNodesOrTheLengthOfAnArray() {
    ExerciseResult tree =
        grade(
            "height",
            "public int height(Tree t) { return t instanceof Node n ? 1 + Math.max(height(n.left()), height(n.right())) : 0; }");
    assertThat(tree.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(tree.growth()).last().extracting("size", "budget").containsExactly(256, 512L);
    assertThat(statement("height"))
        .contains("n is the number of nodes of tree", "No second traversal");

    assertThat(
            grade(
                    "total",
                    "public int total(int[] a) { int sum = 0; for (int v : a) sum += v; return sum; }")
                .verdict())
        .isEqualTo(Verdict.ACCEPTED);
    assertThat(statement("total"))
        .contains("total({0, 1, 2}) = 3", "n is the length of values")
        .doesNotContain("traversal");
  }

  @Test
  void twoPassesWithinTheBudgetAreASecondTraversal() {
    String twoPasses =
        """
        int count(Tree t) { return 1 + (t.left() != null ? count(t.left()) : 0) + (t.right() != null ? count(t.right()) : 0); }
        int depth(Tree t) { return 1 + Math.max(t.left() != null ? depth(t.left()) : 0, t.right() != null ? depth(t.right()) : 0); }
        public int height(Tree t, int size) { return t == null ? 0 : count(t) == 1 ? 1 : depth(t); }""";
    assertThat(grade("sized-height", twoPasses).violations())
        .extracting(Violation::rule)
        .containsExactly(Rule.TRAVERSALS);
  }

  @Test
  void aTypeWithParentLinksIsRefusedWithTheReason() {
    assertThatThrownBy(() -> catalog.get("upward"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("upward cannot be measured. Node.parent links back");
  }
}
