package taba.grader.engine.instrument;

import java.util.List;
import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;

/** Decides which of a student's calls into the JDK and the API are watched, and writes them. */
final class LibraryCalls {

  private static final List<String> NEVER_GROWING =
      List.of("java/io/PrintStream", "java/lang/Object", "java/lang/String", "java/util/Optional");

  /** The results whose contents the probes can read, or that hold only text or functions. */
  private static final Set<String> TRANSPARENT =
      Set.of(
          "java/io/PrintStream",
          "java/lang/Object",
          "java/lang/String",
          "java/lang/StringBuilder",
          "java/math/BigInteger",
          "java/util/Comparator",
          "java/util/List",
          "java/util/Optional");

  private LibraryCalls() {}

  /** Whether the call may run JDK code that keeps or returns a container. */
  static boolean isWatched(ClassHierarchy hierarchy, MethodInsnNode call) {
    String owner = call.owner;
    if (hierarchy.isGiven(owner)) {
      String result = Type.getReturnType(call.desc).getInternalName();
      return result.startsWith("java/util/")
          || result.startsWith("[")
          || call.name.equals("toString");
    } else if (hierarchy.own(owner) != null) {
      return !hierarchy.declares(owner, call.name, call.desc);
    }
    return hierarchy.isForeign(owner)
        && !TypeConversions.isBox(Type.getObjectType(owner))
        && !(owner.startsWith("java/util/function/") && !owner.endsWith("Consumer"));
  }

  static boolean mayGrow(ClassHierarchy hierarchy, String owner) {
    return !NEVER_GROWING.contains(owner) && !hierarchy.isGiven(owner);
  }

  /** Whether a call into the JDK is a loop by its nature: a forEach, or the end of a stream. */
  static boolean isLoop(MethodInsnNode call) {
    return call.name.startsWith("forEach")
        || (call.owner.startsWith("java/util/stream/")
            && call.owner.endsWith("Stream")
            && call.getOpcode() != Opcodes.INVOKESTATIC
            && !call.desc.contains(")Ljava/util/stream/"));
  }

  /** Whether the call may make an object, such as an iterator, that the probes cannot look into. */
  static boolean mayHideOperands(MethodInsnNode call) {
    boolean constructs = call.name.equals(InternalNames.CONSTRUCTOR);
    Type made = constructs ? Type.getObjectType(call.owner) : Type.getReturnType(call.desc);
    return made.getSort() == Type.OBJECT && !TRANSPARENT.contains(made.getInternalName());
  }

  /** A stage added to a stream is work put off until later, as a continuation is, and not data. */
  static boolean mayHideReceiver(MethodInsnNode call) {
    return call.getOpcode() != Opcodes.INVOKESTATIC
        && !call.name.equals(InternalNames.CONSTRUCTOR)
        && !call.desc.contains(")Ljava/util/stream/");
  }

  /** Writes the call, or that of its substitute. The target is the class that has the method. */
  static void write(
      MethodVisitor code, ClassHierarchy hierarchy, MethodInsnNode call, String target) {
    String owner = call.owner;
    String name = call.name;
    String holder = JdkSubstitution.holder(target, name, call.desc);
    if (holder != null) {
      boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
      String receiver = isStatic ? "" : "L" + owner + ";";
      BytecodeEmitter.callStatic(code, holder, name, "(" + receiver + call.desc.substring(1));
    } else {
      String type = JdkSubstitution.supplyArgument(code, target, name, call.desc);
      boolean own = name.equals("finalize") && hierarchy.declares(owner, name, type);
      String called = own ? InternalNames.withoutFinalizer(name, type) : name;
      code.visitMethodInsn(call.getOpcode(), owner, called, type, call.itf);
    }
  }
}
