package taba.grader.engine.instrument;

import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The probes of an API method: those of any method, and one for each advance. */
final class ApiProbes extends FlowProbes {
  private static final Set<String> ADVANCES = Set.of("tail", "body", "function", "left", "right");

  ApiProbes(MethodPlan plan, MethodVisitor next) {
    super(plan, next);
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == Opcodes.ARETURN && !plan.isStatic() && ADVANCES.contains(plan.name())) {
      mv.visitInsn(Opcodes.DUP);
      mv.visitVarInsn(Opcodes.ALOAD, 0);
      BytecodeEmitter.probe(mv, "advance", "(Ljava/lang/Object;Ljava/lang/Object;)V");
    }
    super.visitInsn(opcode);
  }
}
