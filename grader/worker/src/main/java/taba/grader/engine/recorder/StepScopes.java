package taba.grader.engine.recorder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.GivenObject;
import taba.grader.engine.probe.LambdaObject;
import taba.grader.engine.probe.PossibleClosure;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.recording.DebugNames;
import taba.grader.engine.recording.DebugNames.NamedFields;
import taba.grader.engine.recording.DebugNames.NamedVariable;
import taba.grader.model.SourceLocation;
import taba.schema.Schema;
import taba.schema.Variant;
import taba.schema.VariantField;

/**
 * Logs the variables of a run's frames and closures: each value's text, and the cells and closures
 * that it leads to. So the rest of a list is a cursor even where it is one half of a returned pair.
 */
final class StepScopes {
  private static final int MAX_VALUE_WIDTH = 72;
  private static final int MAX_DEPTH = 2;
  private static final int MAX_PARTS = 8;
  private static final int MAX_CLOSURES = 200;
  private static final NamedVariable THIS = NamedVariable.of(DebugNames.THIS, 'L');

  private record HeldValue(NamedVariable variable, @Nullable Object value) {}

  /** The variables of a frame or a closure, or the static fields. */
  static final class VariableScope {
    final int number;
    private final Map<String, HeldValue> held = new LinkedHashMap<>();
    private Map<String, Integer> logged = Map.of();

    /** Whether what it holds may differ from what was logged. */
    private boolean stale;

    private VariableScope(int number) {
      this.number = number;
    }

    void set(NamedVariable variable, @Nullable Object value) {
      held.put(variable.name(), new HeldValue(variable, value));
      stale = true;
    }

    /** Its variables will include the object's fields, or what the lambda has captured. */
    void setReceiver(Object receiver) {
      set(THIS, receiver);
    }

    /** Drops the local variables that are out of scope there. */
    void reach(int line) {
      stale |=
          held.values()
              .removeIf(
                  one -> line < one.variable().firstLine() || line > one.variable().lastLine());
    }
  }

  private final StepEntries log;
  private final StepCells cells;
  private final DebugNames names;
  private final ToIntFunction<Object> objects;
  private final Map<String, Integer> values = new HashMap<>();
  private final IdentityHashMap<@Nullable Object, Integer> shown = new IdentityHashMap<>();
  private final IdentityHashMap<Object, VariableScope> byClosure = new IdentityHashMap<>();
  private final List<VariableScope> closures = new ArrayList<>();
  private int closuresLogged;
  private int scopes;
  private boolean written;

  /** The function gives an object's number in the recording, by which closures are named. */
  StepScopes(StepEntries log, StepCells cells, DebugNames names, ToIntFunction<Object> objects) {
    this.log = log;
    this.cells = cells;
    this.names = names;
    this.objects = objects;
  }

  VariableScope open(String title, SourceLocation place, int object) {
    log.add("scope", title, place.file(), place.line(), object);
    return new VariableScope(scopes++);
  }

  static String lambdaName(SourceLocation place) {
    return place.line() > 0 ? "lambda_line_" + place.line() : "lambda";
  }

  /** Any object may have changed since it was last shown. */
  void forget() {
    written = true;
    shown.clear();
    closuresLogged = 0;
  }

  /** Logs the variables that differ from what was logged. */
  void update(VariableScope scope) {
    if (scope.held.isEmpty() ? scope.logged.isEmpty() : !(scope.stale || written)) {
      return;
    }
    scope.stale = false;
    Map<String, HeldValue> all = new LinkedHashMap<>();
    for (HeldValue one : scope.held.values()) {
      expand(one, 0, all);
    }
    Map<String, Integer> now = new HashMap<>();
    for (HeldValue one : all.values()) {
      String name = one.variable().name();
      HeldValue array = all.get(one.variable().array());
      Object indexed = array == null ? null : array.value();
      int value =
          indexed != null && one.value() instanceof Integer slot
              ? index(slot, cells.ofSlot(indexed, slot))
              : value(one.value());
      scope.stale |= changesUnseen(one.value());
      now.put(name, value);
      if (scope.logged.getOrDefault(name, -1) != value) {
        log.add("set", scope.number, name, value);
      }
    }
    for (String name : scope.logged.keySet()) {
      if (!now.containsKey(name)) {
        log.add("set", scope.number, name, -1);
      }
    }
    scope.logged = now;
  }

  /** Logs what the closures hold that have been met since the last time. */
  void updateClosures() {
    while (closuresLogged < closures.size()) {
      update(closures.get(closuresLogged++));
    }
  }

  private void expand(HeldValue one, int depth, Map<String, HeldValue> into) {
    if (!one.variable().name().equals(DebugNames.THIS)) {
      into.putIfAbsent(one.variable().name(), one);
    } else if (one.value() instanceof TaggedObject object && depth <= MAX_DEPTH) {
      fields(object).forEach(field -> expand(field, depth + 1, into));
    }
  }

  private List<HeldValue> fields(TaggedObject object) {
    @Nullable Object[] held = object.taba$fields();
    List<NamedVariable> named = new ArrayList<>();
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      NamedFields declared = names.fields(type);
      named.addAll(declared == null ? List.of() : declared.fields());
    }
    List<HeldValue> fields = new ArrayList<>();
    for (int i = 0; i < held.length; i++) {
      NamedVariable name = i < named.size() ? named.get(i) : NamedVariable.of("field" + i, 'L');
      fields.add(new HeldValue(name, held[i]));
    }
    return fields;
  }

  /** The number of a value's entry. */
  int value(@Nullable Object value) {
    Integer known = shown.get(value);
    if (known != null) {
      return known;
    }
    List<List<Object>> pointers = new ArrayList<>();
    findPointers("", value, 0, pointers);
    int number = entry(ValueFormatter.show(value, MAX_VALUE_WIDTH, objects), pointers);
    if (!changesUnseen(value)) {
      shown.put(value, number);
    }
    return number;
  }

  /** Not every write to an object of the JDK's is probed: that to an AtomicInteger is not. */
  private static boolean changesUnseen(@Nullable Object value) {
    return value != null
        && value.getClass().getModule().isNamed()
        && ObjectFields.hasJdkState(value)
        && !ObjectSizes.isValue(value)
        && !(value instanceof Optional);
  }

  int text(String text) {
    return entry(text, List.of());
  }

  private int index(int slot, int cell) {
    List<Object> pointer = List.of("", "cell", cell);
    return entry(String.valueOf(slot), cell == StepCells.NONE ? List.of() : List.of(pointer));
  }

  private int entry(String text, List<List<Object>> pointers) {
    String entry = StepEntries.entry("value", text, pointers);
    if (values.putIfAbsent(entry, values.size()) == null) {
      log.addWritten(entry);
    }
    return values.getOrDefault(entry, -1);
  }

  private void findPointers(
      String path, @Nullable Object value, int depth, List<List<Object>> found) {
    Schema schema = value instanceof GivenObject ? Schema.ofValue(value).orElse(null) : null;
    if (value == null || (schema != null && StepCells.isEmpty(schema, value))) {
      found.add(List.of(path, "end", 0));
    } else if (cells.ofNode(value) != StepCells.NONE) {
      found.add(List.of(path, "cell", cells.ofNode(value)));
    } else if (value instanceof PossibleClosure) {
      if (byClosure.containsKey(value) || closures.size() < MAX_CLOSURES) {
        found.add(List.of(path, "closure", byClosure.computeIfAbsent(value, this::closure).number));
      }
    } else if (schema == null && depth < MAX_DEPTH) {
      parts(value).forEach((name, part) -> findPointers(path + name, part, depth + 1, found));
    }
  }

  private VariableScope closure(Object closure) {
    NamedFields declared = names.fields(closure.getClass());
    SourceLocation place = declared == null ? new SourceLocation("", 0) : declared.place();
    String title =
        closure instanceof LambdaObject
            ? lambdaName(place)
            : ValueFormatter.typeName(closure.getClass());
    VariableScope scope = open(title, place, objects.applyAsInt(closure));
    scope.setReceiver(closure);
    closures.add(scope);
    return scope;
  }

  /** What a pair or a box of some kind holds, by the code that would read it. */
  private Map<String, @Nullable Object> parts(Object value) {
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    if (value instanceof GivenObject) {
      for (VariantField field :
          Variant.of(value.getClass()).map(Variant::fields).orElse(List.of())) {
        parts.put("." + field.name(), field.get(value));
      }
    } else if (value instanceof TaggedObject object) {
      for (HeldValue field : fields(object)) {
        String name = field.variable().name();
        parts.put("." + name.substring(name.indexOf('.') + 1), field.value());
      }
    } else if (value instanceof Object[] array) {
      for (int i = 0; i < Math.min(array.length, MAX_PARTS); i++) {
        parts.put("[" + i + "]", array[i]);
      }
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(content -> parts.put("", content));
    } else if (value instanceof AtomicReference<?> box) {
      parts.put("", box.get());
    } else if (value instanceof Map.Entry<?, ?> pair) {
      parts.put(".key", pair.getKey());
      parts.put(".value", pair.getValue());
    }
    return parts;
  }
}
