package taba.grader.engine.instrument;

import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;

/** Writes a method of the API, with one more probe where an accessor moves on to the next node. */
final class ApiProbes extends FlowProbes {
  private static final Set<String> ADVANCES = Set.of("tail", "body", "function", "left", "right");

  private static final String TAGGED = "L" + InternalNames.TAGGED + ";";

  ApiProbes(MethodPlan plan, MethodVisitor code) {
    super(plan, code);
  }

  @Override
  void write(AbstractInsnNode instruction) {
    if (instruction.getOpcode() == Opcodes.ARETURN
        && !plan.isStatic()
        && ADVANCES.contains(plan.method.name)) {
      code.visitInsn(Opcodes.DUP);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      BytecodeEmitter.probe(code, "advance", "(" + TAGGED + TAGGED + ")V");
    }
    copy(instruction);
  }
}
