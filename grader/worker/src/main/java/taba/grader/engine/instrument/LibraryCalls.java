package taba.grader.engine.instrument;

import java.util.List;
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
    boolean applies =
        owner.startsWith("java/util/function/")
            && !owner.endsWith("Consumer")
            && call.getOpcode() != Opcodes.INVOKESTATIC;
    return hierarchy.isForeign(owner)
        && !TypeConversions.isBox(Type.getObjectType(owner))
        && !applies;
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

  /** Whether the call adds a stage of this name to a stream. */
  static boolean isStage(MethodInsnNode call, String name) {
    return call.name.equals(name) && call.owner.startsWith("java/util/stream/");
  }

  /** Makes the elements of the stream on top of the stack count as kept. No walk finds a buffer. */
  static void writeBuffered(MethodVisitor code, MethodInsnNode stage) {
    String stream = "Ljava/util/stream/BaseStream;";
    BytecodeEmitter.callStatic(
        code, InternalNames.SUBSTITUTES, "buffered", "(" + stream + ")" + stream);
    code.visitTypeInsn(Opcodes.CHECKCAST, stage.owner);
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
