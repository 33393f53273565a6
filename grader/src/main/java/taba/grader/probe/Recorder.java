package taba.grader.probe;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import taba.grader.recording.Events;
import taba.grader.recording.Layout;
import taba.grader.recording.Recording;
import taba.grader.recording.Sites;

/** Turns the probes of one run into a {@link Recording}. */
public final class Recorder {
  private static final int MEASURED_EVENTS = 600_000;
  private static final int TRACED_EVENTS = 20_000;
  private static final int VALUE_WIDTH = 72;

  private final InputNodes input;
  private final boolean showsValues;
  private final int room;
  private final Events events = new Events();
  private final Inventory inventory = new Inventory();
  private final Map<Integer, String> values = new HashMap<>();
  private final boolean[] passed;
  private final int[] toPass;
  private boolean complete = true;

  private Recorder(InputNodes input, boolean showsValues, int room) {
    this.input = input;
    input.tag();
    this.showsValues = showsValues;
    this.room = room;
    this.passed = new boolean[input.layout().nodes().size()];
    this.toPass = new int[input.layout().lanes().size()];
    for (int lane = 0; lane < toPass.length; lane++) {
      toPass[lane] = input.layout().lanes().get(lane).spine();
    }
  }

  public static Recorder measuring(InputNodes input) {
    return new Recorder(input, false, MEASURED_EVENTS);
  }

  public static Recorder tracing(InputNodes input) {
    return new Recorder(input, true, TRACED_EVENTS);
  }

  /** Call this before the run ends: looking into a student's collection may run their code. */
  public Recording finish(Sites sites, @Nullable Object answer) {
    Probe.recorder = null;
    Probe.tracing = false;
    var heap = inventory.finish(answer);
    int resultSite = inventory.site(heap.result().nextSetBit(0));
    return new Recording(sites, input.layout(), events, heap, resultSite, complete, values);
  }

  boolean showsValues() {
    return showsValues;
  }

  Inventory inventory() {
    return inventory;
  }

  void enter(int routine, @Nullable Object receiver) {
    add(Events.ENTER, routine, receiver == null ? Events.NONE : inventory.number(receiver));
  }

  void exit() {
    add(Events.EXIT, 0, Events.NONE);
  }

  /** This many routines have been left by an exception. */
  void unwind(int routines, @Nullable Throwable thrown) {
    for (int i = 0; i < routines; i++) {
      add(Events.EXIT, 0, Events.THROWN);
      if (showsValues && complete) {
        String name = thrown == null ? "an exception" : Values.typeName(thrown.getClass());
        values.put(events.size() - 1, "throws " + name);
      }
    }
  }

  void loop(int loop) {
    add(Events.LOOP, loop, Events.NONE);
  }

  void advance(Tagged from, @Nullable Object to) {
    int node = input.number(from);
    if (node == Events.NONE) {
      return;
    }
    add(Events.ADVANCE, node, input.number(to));
    if (!passed[node]) {
      passed[node] = true;
      Layout.Node where = input.layout().nodes().get(node);
      if (where.onSpine() && --toPass[where.lane()] == 0) {
        add(Events.END_PASSED, where.lane(), inventory.count());
        inventory.look();
      }
    }
  }

  void made(Object object) {
    int number = inventory.made(object);
    if (object instanceof Applicable) {
      add(Events.MADE, number, Events.NONE);
    }
  }

  void read(Object object) {
    add(Events.READ, inventory.number(object), Events.NONE);
  }

  void arguments(@Nullable Object[] arguments) {
    int event = events.size() - 1;
    StringJoiner shown = new StringJoiner(", ");
    for (Object argument : arguments) {
      shown.add(show(argument));
    }
    values.put(event, shown.toString());
  }

  void result(@Nullable Object result) {
    values.put(events.size() - 1, show(result));
  }

  private String show(@Nullable Object value) {
    return Unobserved.get(() -> Values.show(value, VALUE_WIDTH, inventory::number), "?");
  }

  private void add(int kind, int subject, int detail) {
    if (events.size() < room) {
      events.add(kind, Probe.site, subject, detail);
    } else {
      complete = false;
      Probe.recorder = null;
      Probe.tracing = false;
    }
  }
}
