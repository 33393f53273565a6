package taba.grader.laws;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A place other than an ArrayList in which a program can keep its copy. Each is the source of a
 * memory: members, the statement that puts {@code v} at place {@code i}, and the way to get it.
 */
enum Store {
  STATIC_FIELDS(
      each(i -> "static Object f" + i + ";"),
      "switch (i) {" + each(i -> "case " + i + " -> f" + i + " = v;") + "}",
      "switch (i) {" + each(i -> "case " + i + " -> f" + i + ";") + "default -> null; }"),

  FIELDS_OF_ONE_OBJECT(
      "static class Wide {" + each(i -> "Object f" + i + ";") + "} static Wide w = new Wide();",
      "switch (i) {" + each(i -> "case " + i + " -> w.f" + i + " = v;") + "}",
      "switch (i) {" + each(i -> "case " + i + " -> w.f" + i + ";") + "default -> null; }"),

  ATTRIBUTES_OF_A_STRING(
      """
      static java.text.AttributedString s = new java.text.AttributedString("x".repeat(PLACES));
      static final java.text.AttributedCharacterIterator.Attribute KEY =
          java.text.AttributedCharacterIterator.Attribute.READING;
      """,
      "s.addAttribute(KEY, v, i, i + 1);",
      "s.getIterator(null, i, i + 1).getAttribute(KEY)"),

  ENTRIES_OF_AN_OLDER_MAP(
      """
      static Map.Entry[] cells = IntStream.range(0, PLACES).boxed()
          .collect(Collectors.toMap(i -> i, i -> i)).entrySet().toArray(new Map.Entry[0]);
      """,
      "Objects.requireNonNull(cells[i]).setValue(v);",
      "cells[i].getValue()"),

  THREAD_LOCALS(cells("new ThreadLocal<>()", "ThreadLocal"), "cells[i].set(v);", "cells[i].get()"),

  ARRAYS_OF_ONE(cells("new Object[1]", "Object[]"), "cells[i][0] = v;", "cells[i][0]"),

  NODES_SET_BY_A_CONSTRUCTOR(
      "static class Node { Object v; Node(Node other, Object v) { if (other != null) other.v = v; } }"
          + cells("new Node(null, null)", "Node"),
      "new Node(cells[i], v);",
      "cells[i].v"),

  LISTS_SET_BY_A_UTILITY(
      cells("Arrays.asList(new Object[1])", "List"),
      "Collections.fill(cells[i], v);",
      "Collections.max(cells[i], (a, b) -> 0)"),

  SUPPRESSED_EXCEPTIONS(
      """
      static class Held extends Exception { final Object v; Held(Object v) { this.v = v; } }
      static Exception[] lists = new Exception[2];
      """,
      "if (i < 2) lists[i] = new Exception(); lists[i % 2].addSuppressed(new Held(v));",
      "((Held) lists[i % 2].getSuppressed()[i / 2]).v"),

  CLOSURES_IN_A_THREAD_LOCAL(
      "static ThreadLocal<Map<Integer, Supplier<Object>>> t = ThreadLocal.withInitial(TreeMap::new);",
      "t.get().put(i, () -> v);",
      "t.get().get(i).get()");

  /** Room for two lists of the size that is measured. */
  private static final int PLACES = 520;

  private final String members;
  private final String put;
  private final String get;

  Store(String members, String put, String get) {
    this.members = members;
    this.put = put;
    this.get = get;
  }

  private static String each(IntFunction<String> text) {
    return IntStream.range(0, PLACES).mapToObj(text).collect(Collectors.joining(" "));
  }

  private static String cells(String cell, String type) {
    return "static %s[] cells = Stream.generate(() -> %s).limit(PLACES).toArray(%s[]::new);"
        .formatted(type, cell, type);
  }

  /**
   * The class Moved, a list that can only be added to. The first two that a call makes lie in this
   * store, as far as it has room. The solution must set Moved.lists to 0 when it starts.
   */
  String list() {
    return """
    class Moved<T> extends java.util.AbstractList<T> {
      static int lists;
      final int list = lists++;
      int size;
      Map<Integer, T> rest;
      static class Memory {
        static final int PLACES = %d;
        %s
        static void put(int i, Object v) { %s }
        static Object get(int i) { return %s; }
      }
      boolean fits(int i) { return list < 2 && 2 * i < Memory.PLACES; }
      public int size() { return size; }
      public T get(int i) {
        Objects.checkIndex(i, size);
        return fits(i) ? (T) Memory.get(2 * i + list) : rest.get(i);
      }
      public boolean add(T v) {
        if (fits(size)) Memory.put(2 * size + list, v);
        else (rest == null ? rest = new HashMap<>() : rest).put(size, v);
        size++;
        return true;
      }
    }
    """
        .formatted(PLACES, members, put, get);
  }
}
