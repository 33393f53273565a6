package taba.grader.instrument;

import java.util.Set;
import net.bytebuddy.jar.asm.Opcodes;

/** The names that instrumented code refers to. */
final class Names {
  static final int ASM = Opcodes.ASM9;

  static final String OBJECT = "java/lang/Object";
  static final String CONSTRUCTOR = "<init>";
  static final String PROBES = "taba/grader/probe/";
  static final String PROBE = PROBES + "Probe";
  static final String STOP = PROBES + "Stop";
  static final String TAGGED = PROBES + "Tagged";
  static final String APPLICABLE = PROBES + "Applicable";
  static final String LAMBDA = PROBES + "Lambda";
  static final String SUBSTITUTES = PROBES + "Substitutes";

  /** Starts the name of each member that student code must not reach. */
  static final String RESERVED = "taba$";

  /** Stands in the name of the class made for a lambda. */
  static final String CLOSURE_CLASS = "$$Closure$";

  /** Starts the name of the method that such a class forwards to. */
  static final String CLOSURE_METHOD = "closure$$";

  /** The methods that every object has, which make nothing a closure. */
  static final Set<String> OF_OBJECT = Set.of("equals", "hashCode", "toString");

  private Names() {}

  /** A finalizer would run on another thread, at any time, so the JVM must not see one. */
  static String defused(String method, String descriptor) {
    return method.equals("finalize") && descriptor.equals("()V") ? "finalize$$" : method;
  }
}
