package taba.grader.protocol;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import taba.grader.model.Assignment;
import taba.grader.model.RunLimits;
import taba.grader.model.SubmissionCode;
import taba.spi.Style;

/** The wire form of what the controller sends: the assignment once, then requests. */
public final class Requests {
  private Requests() {}

  /** Only what bears on a verdict is sent: a worker knows nothing of points. */
  public static void write(Out out, Assignment assignment) throws IOException {
    out.number(assignment.tasks().size());
    for (Assignment.Task task : assignment.tasks()) {
      out.text(task.id());
      out.text(task.style() == null ? "" : task.style().name());
    }
    out.number(assignment.seed());
    RunLimits limits = assignment.limits();
    out.number(limits.steps());
    out.number(limits.depth());
    out.number(limits.memoryMegabytes());
    out.number(limits.seconds());
    out.number(limits.trials());
    out.number(assignment.exerciseJars().size());
    for (Path jar : assignment.exerciseJars()) {
      out.text(jar.toAbsolutePath().toString());
    }
    out.flush();
  }

  public static Assignment readAssignment(In in) throws IOException {
    List<Assignment.Task> tasks = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      String id = in.text();
      String style = in.text();
      Style required = style.isEmpty() ? null : Style.valueOf(style);
      tasks.add(new Assignment.Task(id, BigDecimal.ZERO, BigDecimal.ZERO, required));
    }
    long seed = in.number();
    RunLimits limits =
        new RunLimits(in.integer(), in.integer(), in.integer(), in.integer(), in.integer());
    List<Path> jars = new ArrayList<>();
    for (String jar : in.texts()) {
      jars.add(Path.of(jar));
    }
    return new Assignment("", tasks, seed, limits, Assignment.Feedback.FULL, jars);
  }

  public static void write(Out out, WorkerRequest request) throws IOException {
    out.constant(request.kind());
    out.texts(request.code().classes().keySet());
    for (byte[] bytes : request.code().classes().values()) {
      out.bytes(bytes);
    }
    out.texts(request.code().sources().keySet());
    for (String source : request.code().sources().values()) {
      out.text(source);
    }
    out.texts(request.exercises());
    out.texts(request.arguments());
    out.texts(request.overruns().keySet());
    for (boolean memory : request.overruns().values()) {
      out.writeBoolean(memory);
    }
    out.flush();
  }

  public static WorkerRequest read(In in) throws IOException {
    WorkerRequest.Kind kind = WorkerRequest.Kind.valueOf(in.text());
    SortedMap<String, byte[]> classes = new TreeMap<>();
    for (String name : in.texts()) {
      classes.put(name, in.bytes());
    }
    SortedMap<String, String> sources = new TreeMap<>();
    for (String path : in.texts()) {
      sources.put(path, in.text());
    }
    List<String> exercises = in.texts();
    List<String> arguments = in.texts();
    Map<String, Boolean> overruns = new HashMap<>();
    for (String name : in.texts()) {
      overruns.put(name, in.readBoolean());
    }
    return new WorkerRequest(
        kind, new SubmissionCode(classes, sources), exercises, arguments, overruns);
  }
}
