package taba.grader.engine.instrument;

import java.util.List;
import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;

/** Writes the probes that charge a student's arrays and JDK calls to the counted limits. */
final class CostProbes {
  private static final String COST = InternalNames.PROBES + "LibraryCost";

  /** The bytes in a slot of each kind of array, from T_BOOLEAN on. */
  private static final int[] SLOT_BYTES = {1, 2, 4, 8, 1, 2, 4, 8};

  private static final int REFERENCE_BYTES = 4;

  private static final List<String> PRINTERS =
      List.of(
          "java/io/Print", "java/lang/IO", "java/lang/System$Logger", "java/util/logging/Logger");

  /** The methods of lists and text that take time in proportion to their receiver. */
  private static final Set<String> SCANS =
      Set.of(
          ("addAll contains containsAll delete deleteCharAt equals hashCode indexOf insert"
                  + " lastIndexOf remove removeAll retainAll reverse sort")
              .split(" "));

  private static final Set<String> COPIES =
      Set.of(
          InternalNames.CONSTRUCTOR,
          "clone",
          "collect",
          "copyOf",
          "copyOfRange",
          "toArray",
          "toList");

  private CostProbes() {}

  /** The length of the array is on top of the stack. */
  static void beforeNewArray(MethodVisitor code, AbstractInsnNode instruction) {
    code.visitInsn(Opcodes.DUP);
    BytecodeEmitter.number(
        code,
        instruction instanceof IntInsnNode primitive
            ? SLOT_BYTES[(primitive.operand - Opcodes.T_BOOLEAN) & 7]
            : REFERENCE_BYTES);
    BytecodeEmitter.callStatic(code, COST, "allocating", "(II)V");
  }

  /** The call's last argument, if it has one, is on top of the stack. */
  static void beforeCall(MethodVisitor code, MethodInsnNode call) {
    boolean prints = PRINTERS.stream().anyMatch(call.owner::startsWith);
    if (!prints && !call.name.equals("append") && !call.name.equals("write")) {
      return;
    }
    Type[] arguments = Type.getArgumentTypes(call.desc);
    boolean object =
        arguments.length > 0 && TypeConversions.isReference(arguments[arguments.length - 1]);
    code.visitInsn(object ? Opcodes.DUP : Opcodes.ACONST_NULL);
    BytecodeEmitter.callStatic(
        code, COST, prints ? "printing" : "appending", BytecodeEmitter.TAKES_OBJECT);
  }

  static boolean scansReceiver(MethodInsnNode call) {
    return SCANS.contains(call.name) || (call.name.equals("add") && call.desc.startsWith("(IL"));
  }

  static boolean copies(MethodInsnNode call) {
    return COPIES.contains(call.name);
  }

  /** Charges for the object on top of the stack, by a method of LibraryCost. */
  static void charge(MethodVisitor code, String method) {
    code.visitInsn(Opcodes.DUP);
    BytecodeEmitter.callStatic(code, COST, method, BytecodeEmitter.TAKES_OBJECT);
  }
}
