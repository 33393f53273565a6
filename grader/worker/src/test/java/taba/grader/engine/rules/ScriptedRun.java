package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taba.grader.engine.recording.Effects;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.HeapRecord;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.recording.SiteTable;
import taba.grader.model.SourceLocation;

/** Writes down a run over one list by hand, with no class loaded. */
final class ScriptedRun {
  private final SiteTable sites = new SiteTable();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final EventLog events = new EventLog(1);
  private final int length;
  private int objects;
  private boolean ended;

  ScriptedRun(int length) {
    this.length = length;
  }

  private int site(String name, ProbeSite.Use use) {
    Routine routine =
        new Routine(name, Routine.Kind.METHOD, new SourceLocation("Test.java", 1), false);
    return numbers.computeIfAbsent(name, key -> sites.add(new ProbeSite(routine, 1, use)));
  }

  void enter(String method) {
    apply(method, EventLog.NONE);
  }

  void apply(String method, int closure) {
    events.add(EventLog.ENTER, 0, site(method, ProbeSite.Use.ENTRY), closure);
  }

  void exit() {
    events.add(EventLog.EXIT, 0, 0, EventLog.NONE);
  }

  void loop(String name) {
    events.add(EventLog.LOOP, 0, site(name, ProbeSite.Use.LOOP), EventLog.NONE);
  }

  void advance(int cell) {
    events.add(EventLog.ADVANCE, 0, cell, cell + 1);
    if (cell == length - 1 && !ended) {
      ended = true;
      events.add(EventLog.END_PASSED, 0, 0, objects);
    }
  }

  int closure() {
    events.add(EventLog.MADE, 0, objects, EventLog.NONE);
    return objects++;
  }

  Recording recording() {
    List<InputLayout.Node> nodes = new ArrayList<>();
    for (int position = 0; position <= length; position++) {
      nodes.add(new InputLayout.Node(0, position, position < length));
    }
    InputLayout layout =
        new InputLayout(List.of(new InputLayout.Lane(0, InputLayout.Form.LIST, length)), nodes);
    HeapRecord heap = new HeapRecord(objects, new int[objects], new BitSet(), List.of(), List.of());
    return new Recording(sites, layout, events, heap, Effects.NONE, 0, true, Map.of());
  }
}
