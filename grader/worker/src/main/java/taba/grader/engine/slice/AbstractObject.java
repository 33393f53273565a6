package taba.grader.engine.slice;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** All the objects that one instruction makes, or gets from the library. */
final class AbstractObject {
  /** Its class, or for a lambda its interface; empty if only the library knows. */
  final String type;

  /** Whether its class or its code is the student's. */
  final boolean students;

  final @Nullable Lambda lambda;

  /** The objects that may have been put in it, if it is an array, a given node or the library's. */
  final BitSet contents = new BitSet();

  /** The student's objects whose methods its own may call, as a stream calls its lambdas. */
  final BitSet delegates = new BitSet();

  /**
   * The code of a lambda or a method reference.
   *
   * @param method the name of the interface's method
   * @param captured how many of the target's parameters are fixed when the lambda is made
   */
  record Lambda(String method, MethodGraph target, int captured) {}

  AbstractObject(String type, boolean students, @Nullable Lambda lambda) {
    this.type = type;
    this.students = students;
    this.lambda = lambda;
  }
}
