package taba.grader.engine.instrument.bytecode;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Tells whether a method, after a call, does nothing but return that call's result. */
public final class TailCallDetector {
  /** How many instructions after the call are looked at. */
  private static final int MAX_DISTANCE = 16;

  /** What is known of the value on top of the stack. */
  private enum Value {
    RESULT,
    /** The call has no result. */
    NONE,
    /** The result was a boolean and has been tested; its copy is yet to be pushed. */
    TESTED_TRUE,
    TESTED_FALSE
  }

  private TailCallDetector() {}

  public static boolean isTail(MethodInsnNode call) {
    return returns(
        call.getNext(), call.desc.endsWith(")V") ? Value.NONE : Value.RESULT, MAX_DISTANCE);
  }

  private static boolean returns(@Nullable AbstractInsnNode from, Value value, int distance) {
    AbstractInsnNode at = afterJumps(from);
    if (at == null || distance == 0) {
      return false;
    }
    int opcode = at.getOpcode();
    int left = distance - 1;
    if (opcode == Opcodes.NOP) {
      return returns(at.getNext(), value, left);
    } else if (value == Value.NONE || opcode == Opcodes.RETURN) {
      // The Eclipse compiler leaves other values on the stack across a call and a return.
      return value == Value.NONE && opcode == Opcodes.RETURN;
    } else if (value != Value.RESULT) {
      int same = value == Value.TESTED_TRUE ? Opcodes.ICONST_1 : Opcodes.ICONST_0;
      return opcode == same && returns(at.getNext(), Value.RESULT, left);
    } else if (opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE) {
      // This is how `a && visit(…)` compiles.
      boolean jumpsIfTrue = opcode == Opcodes.IFNE;
      LabelNode target = ((JumpInsnNode) at).label;
      return returns(jumpsIfTrue ? target : at.getNext(), Value.TESTED_TRUE, left)
          && returns(jumpsIfTrue ? at.getNext() : target, Value.TESTED_FALSE, left);
    } else if (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE) {
      return afterJumps(at.getNext()) instanceof VarInsnNode load
          && load.getOpcode() == opcode - Opcodes.ISTORE + Opcodes.ILOAD
          && load.var == ((VarInsnNode) at).var
          && returns(load.getNext(), value, left);
    } else if (opcode == Opcodes.CHECKCAST || boxesOrUnboxes(at)) {
      return returns(at.getNext(), value, left);
    }
    return ControlFlow.returns(at);
  }

  private static boolean boxesOrUnboxes(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        && TypeConversions.isBox(Type.getObjectType(call.owner))
        && (call.name.equals("valueOf") || call.name.endsWith("Value"));
  }

  private static @Nullable AbstractInsnNode afterJumps(@Nullable AbstractInsnNode from) {
    AbstractInsnNode at = ControlFlow.instructionAt(from);
    for (int left = MAX_DISTANCE;
        left > 0 && at != null && at.getOpcode() == Opcodes.GOTO;
        left--) {
      at = ControlFlow.instructionAt(((JumpInsnNode) at).label);
    }
    return at;
  }
}
