package taba.grader.engine.instrument.bytecode;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The names that instrumented code refers to. */
public final class InternalNames {
  public static final int ASM = Opcodes.ASM9;

  public static final String OBJECT = "java/lang/Object";
  public static final Type OBJECT_TYPE = Type.getObjectType(OBJECT);
  public static final String CONSTRUCTOR = "<init>";
  public static final String PROBES = "taba/grader/engine/probe/";
  public static final String PROBE = PROBES + "Probe";
  public static final String STOP = PROBES + "RunAbortedError";
  public static final String TAGGED = PROBES + "TaggedObject";
  public static final String GIVEN = PROBES + "GivenObject";
  public static final String APPLICABLE = PROBES + "PossibleClosure";
  public static final String SUBSTITUTES = PROBES + "JdkSubstitutes";

  /** Starts the name of each member that student code must not reach. */
  public static final String RESERVED = "taba$";

  /** Starts the name of the method that holds a lambda's code. */
  public static final String LAMBDA_BODY = "lambda$";

  /** Is part of the name of the class made for a lambda. */
  public static final String CLOSURE_CLASS = "$$Closure$";

  /** Starts the name of the method that such a class forwards to. */
  public static final String CLOSURE_METHOD = "closure$$";

  /** The static method of such a class that stands in for the invokedynamic instruction. */
  public static final String CLOSURE_FACTORY = "make$$";

  /** The method by which a TaggedObject lists its fields. */
  public static final String FIELDS = RESERVED + "fields";

  /** The name that a finalize method is given. */
  public static final String FINALIZER = "finalize$$";

  private InternalNames() {}

  /** The field of a lambda's class that holds one of the captured values. */
  public static String captured(int index) {
    return "captured" + index;
  }

  /** A finalizer would run on another thread, at any time, so the JVM must not see one. */
  public static String withoutFinalizer(String method, String descriptor) {
    return method.equals("finalize") && descriptor.equals("()V") ? FINALIZER : method;
  }
}
