package taba.grader.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.Place;
import taba.grader.recording.Events;
import taba.grader.recording.Heap;
import taba.grader.recording.Layout;
import taba.grader.recording.Recording;
import taba.grader.recording.Routine;
import taba.grader.recording.Site;
import taba.grader.recording.Sites;

/** Writes down a run over one list by hand, with no class loaded. */
final class Script {
  private final Sites sites = new Sites();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Events events = new Events();
  private final int length;
  private int objects;
  private boolean ended;

  Script(int length) {
    this.length = length;
  }

  private int site(String name, Site.Use use) {
    Routine routine = new Routine(name, Routine.Kind.METHOD, new Place("Test.java", 1));
    return numbers.computeIfAbsent(name, key -> sites.add(new Site(routine, 1, use)));
  }

  void enter(String method) {
    apply(method, Events.NONE);
  }

  void apply(String method, int closure) {
    events.add(Events.ENTER, 0, site(method, Site.Use.ENTRY), closure);
  }

  void exit() {
    events.add(Events.EXIT, 0, 0, Events.NONE);
  }

  void loop(String name) {
    events.add(Events.LOOP, 0, site(name, Site.Use.LOOP), Events.NONE);
  }

  void advance(int cell) {
    events.add(Events.ADVANCE, 0, cell, cell + 1);
    if (cell == length - 1 && !ended) {
      ended = true;
      events.add(Events.END_PASSED, 0, 0, objects);
    }
  }

  int closure() {
    events.add(Events.MADE, 0, objects, Events.NONE);
    return objects++;
  }

  Recording recording() {
    List<Layout.Node> nodes = new ArrayList<>();
    for (int position = 0; position <= length; position++) {
      nodes.add(new Layout.Node(0, position, position < length));
    }
    Layout layout = new Layout(List.of(new Layout.Lane(0, Layout.Form.LIST, length)), nodes);
    Heap heap = new Heap(objects, new BitSet(), List.of(), List.of());
    return new Recording(sites, layout, events, heap, 0, true, Map.of());
  }
}
