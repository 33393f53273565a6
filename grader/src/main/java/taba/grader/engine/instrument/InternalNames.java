package taba.grader.engine.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The names that instrumented code refers to. */
final class InternalNames {
  static final int ASM = Opcodes.ASM9;

  static final String OBJECT = "java/lang/Object";
  static final Type OBJECT_TYPE = Type.getObjectType(OBJECT);
  static final String CONSTRUCTOR = "<init>";
  static final String PROBES = "taba/grader/engine/probe/";
  static final String PROBE = PROBES + "Probe";
  static final String STOP = PROBES + "RunAbortedError";
  static final String TAGGED = PROBES + "TaggedObject";
  static final String APPLICABLE = PROBES + "PossibleClosure";
  static final String LAMBDA = PROBES + "LambdaObject";
  static final String SUBSTITUTES = PROBES + "JdkSubstitutes";

  /** Starts the name of each member that student code must not reach. */
  static final String RESERVED = "taba$";

  /** Is part of the name of the class made for a lambda. */
  static final String CLOSURE_CLASS = "$$Closure$";

  /** Starts the name of the method that such a class forwards to. */
  static final String CLOSURE_METHOD = "closure$$";

  /** The name that a finalize method is given. */
  static final String FINALIZER = "finalize$$";

  private InternalNames() {}

  /** A finalizer would run on another thread, at any time, so the JVM must not see one. */
  static String withoutFinalizer(String method, String descriptor) {
    return method.equals("finalize") && descriptor.equals("()V") ? FINALIZER : method;
  }
}
