package taba.grader.engine.probe;

import org.jspecify.annotations.Nullable;

/**
 * The interface that is added to every instrumented class, so that objects can be numbered without
 * a hash table and inspected without reflection. Student code may not call or declare a name that
 * starts with taba$.
 */
public interface TaggedObject {
  int taba$tag();

  void taba$tag(int tag);

  /** The values of the instance fields, those of superclasses last. */
  @Nullable Object[] taba$fields();
}
