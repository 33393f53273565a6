package taba.grader.engine.probe;

import org.jspecify.annotations.Nullable;

/**
 * Is told what happens in a recorded run. Most methods answer to the {@link Probe} of their name.
 */
public interface ProbeListener {
  /** Whether it wants arguments, variables and results, as a trace does. */
  boolean showsValues();

  int eventCount();

  void enter(int routine, @Nullable Object receiver);

  void arguments(@Nullable Object[] arguments);

  void exit();

  void result(@Nullable Object result);

  /** In a traced run, the routine that was just left has no result. */
  void noResult();

  void variable(int number, @Nullable Object value);

  /** In a traced run, a field, an array or a JDK object may be about to change. */
  void writing();

  /** This many routines have been left by an exception. */
  void unwind(int routines, @Nullable Throwable thrown);

  void loop(int loop);

  void libraryLoop();

  void variables(@Nullable Object[] variables, String[] names);

  void advance(TaggedObject from, @Nullable TaggedObject to);

  void lookedUp(int index);

  void made(Object object);

  void read(Object object);

  /** The listener for what the run does with containers and fields. */
  HeapListener allocations();

  /** Is told where a run puts its data. */
  interface HeapListener {
    void obtained(Object object);

    void touched(Object object);

    void stored(Object array, int from, int count);

    void assigned(Object object);

    /** Places that lie in no object are filled: a static field, or the variables of a method. */
    void filled(String name, int places, @Nullable Object value);

    void staticRead(String name, Object value);

    /** A stream that holds on to its elements, such as a sorted one, has taken one more. */
    void buffered(Object stream);
  }
}
