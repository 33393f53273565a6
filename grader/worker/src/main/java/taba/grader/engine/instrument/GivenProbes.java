package taba.grader.engine.instrument;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;

/**
 * Writes a method of a given class. It is trusted, and marks no site: what it does is put down to
 * the student's line that called it.
 */
final class GivenProbes extends FlowProbes {
  private static final String FUNCTION = "Ljava/util/function/BiFunction;";
  private static final String FOLD = "(Ljava/lang/Object;" + FUNCTION + ")Ljava/lang/Object;";

  GivenProbes(MethodPlan plan, MethodVisitor code) {
    super(plan, code);
  }

  /** While the folds are swapped, foldLeft hands over to foldRight. */
  @Override
  void writeStart() {
    if (plan.method.name.equals("foldLeft")
        && plan.method.desc.equals(FOLD)
        && plan.framed
        && !plan.isStatic()
        && plan.owner.members().contains("foldRight" + FOLD)) {
      Label asWritten = new Label();
      BytecodeEmitter.callStatic(code, InternalNames.SUBSTITUTES, "areFoldsSwapped", "()Z");
      code.visitJumpInsn(Opcodes.IFEQ, asWritten);
      code.visitVarInsn(Opcodes.ILOAD, plan.depthVariable);
      BytecodeEmitter.probe(code, "exit", "(I)V");
      for (int slot = 0; slot < 3; slot++) {
        code.visitVarInsn(Opcodes.ALOAD, slot);
      }
      BytecodeEmitter.callStatic(
          code, InternalNames.SUBSTITUTES, "flipped", "(" + FUNCTION + ")" + FUNCTION);
      boolean inInterface = plan.owner.isInterface();
      int call = inInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
      code.visitMethodInsn(call, plan.owner.name(), "foldRight", FOLD, inInterface);
      code.visitInsn(Opcodes.ARETURN);
      MethodPrologue.resume(plan, code, asWritten);
    }
  }

  @Override
  void write(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof FieldInsnNode read && NodeAccess.mayAdvance(plan.hierarchy, read)) {
      NodeAccess.writeAdvance(code, read);
      return;
    } else if (opcode == Opcodes.PUTFIELD && !plan.isConstructor()) {
      NodeAccess.writeAssigned(code, (FieldInsnNode) instruction, false);
    } else if (instruction instanceof InvokeDynamicInsnNode call
        && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
      // A record's equals, hashCode and toString read its fields where no probe can be put.
      for (int slot = 0; slot < Type.getArgumentCount(call.desc); slot++) {
        code.visitVarInsn(Opcodes.ALOAD, slot);
        BytecodeEmitter.probe(code, "opened", BytecodeEmitter.TAKES_OBJECT);
      }
    }
    copy(instruction);
  }
}
