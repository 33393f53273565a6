package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.ControlFlow;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;

/** Writes the code that, in a traced run, reports a loop's variables. */
final class LoopVariables {
  private static final int MAX_VARIABLES = 6;

  private LoopVariables() {}

  static void write(MethodPlan plan, AbstractInsnNode head, MethodVisitor code) {
    FrameNode frame = frameAt(head);
    if (frame == null
        || !frame.stack.isEmpty()
        || frame.local.contains(Opcodes.UNINITIALIZED_THIS)) {
      return;
    }
    List<StackManipulation> values = new ArrayList<>();
    StringJoiner names = new StringJoiner(",");
    int slot = 0;
    for (Object local : frame.local) {
      Type type = typeOf(local);
      if (type != null
          && values.size() < MAX_VARIABLES
          && isShown(plan, head, slot, isCursorOrCounter(plan, local))) {
        LocalVariableNode declared = ControlFlow.variableAt(plan.method, slot, head);
        boolean flag = declared != null && declared.desc.equals("Z") && type.equals(Type.INT_TYPE);
        values.add(
            TypeConversions.boxed(
                TypeConversions.variable(type, slot), flag ? Type.BOOLEAN_TYPE : type));
        names.add(declared == null ? "" : declared.name);
      }
      slot += type == null ? 1 : type.getSize();
    }
    if (!values.isEmpty()) {
      Label after = new Label();
      code.visitFieldInsn(Opcodes.GETSTATIC, InternalNames.PROBE, "tracing", "Z");
      code.visitJumpInsn(Opcodes.IFEQ, after);
      TypeConversions.array(values).apply(code, null);
      code.visitLdcInsn(names.toString());
      BytecodeEmitter.probe(code, "variables", "([Ljava/lang/Object;Ljava/lang/String;)V");
      code.visitLabel(after);
      Object[] locals = MethodPrologue.withDepth(plan, frame.local);
      code.visitFrame(Opcodes.F_NEW, locals.length, locals, 0, new Object[0]);
    }
  }

  private static @Nullable FrameNode frameAt(AbstractInsnNode instruction) {
    AbstractInsnNode before = instruction.getPrevious();
    while (before != null && before.getOpcode() < 0 && !(before instanceof FrameNode)) {
      before = before.getPrevious();
    }
    return before instanceof FrameNode frame ? frame : null;
  }

  private static boolean isCursorOrCounter(MethodPlan plan, Object frameType) {
    return Opcodes.INTEGER.equals(frameType)
        || (frameType instanceof String name && plan.hierarchy.isGiven(name));
  }

  /** Null for a slot that holds no usable value. */
  private static @Nullable Type typeOf(Object frameType) {
    if (frameType instanceof String) {
      return Type.getObjectType(InternalNames.OBJECT);
    } else if (Opcodes.LONG.equals(frameType)) {
      return Type.LONG_TYPE;
    } else if (Opcodes.DOUBLE.equals(frameType)) {
      return Type.DOUBLE_TYPE;
    }
    return Opcodes.INTEGER.equals(frameType) ? Type.INT_TYPE : null;
  }

  /**
   * Whether the slot is written between the two ends of a backward jump that spans the head. A
   * cursor or a counter need only be read there, since one that fails to move on is a common fault.
   */
  private static boolean isShown(MethodPlan plan, AbstractInsnNode head, int slot, boolean ifRead) {
    InsnList code = plan.method.instructions;
    int at = code.indexOf(head);
    int from = -1;
    int to = -1;
    for (int i = at; i < code.size(); i++) {
      int target = code.get(i) instanceof JumpInsnNode jump ? code.indexOf(jump.label) : i;
      if (target <= at && target < i && target >= from) {
        from = target;
        to = i;
      }
    }
    for (int i = Math.max(0, from); i < to; i++) {
      AbstractInsnNode node = code.get(i);
      if ((node instanceof IincInsnNode increment && increment.var == slot)
          || (node instanceof VarInsnNode access
              && access.var == slot
              && (ifRead || node.getOpcode() >= Opcodes.ISTORE))) {
        return true;
      }
    }
    return false;
  }
}
