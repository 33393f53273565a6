package taba.grader.engine.instrument;

import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.recording.SiteTable;
import taba.grader.engine.sandbox.RefusedClassError;

/** One method to be instrumented, with what its probes need to know about it. */
final class MethodPlan {
  final ClassHierarchy hierarchy;
  final ClassOutline owner;
  final MethodNode method;
  final Routine routine;

  /** Whether entering it applies the object in its first local variable. */
  final boolean applies;

  final Set<AbstractInsnNode> loopHeads;

  /** A method that cannot be part of a cycle, such as an accessor, needs no entry or exit probe. */
  final boolean framed;

  /** The local variable for the depth at entry. Those after it are free for probes to use. */
  final int depthVariable;

  private final SiteTable sites;

  MethodPlan(
      ClassHierarchy hierarchy,
      ClassOutline owner,
      MethodNode method,
      Routine routine,
      boolean applies,
      SiteTable sites) {
    this.hierarchy = hierarchy;
    this.owner = owner;
    this.method = method;
    this.routine = routine;
    this.applies = applies;
    this.sites = sites;
    this.loopHeads = LoopFinder.heads(method);
    boolean calls = false;
    // A forged maxLocals could be too low, and let the method write to the probes' variables.
    int locals = method.maxLocals;
    for (AbstractInsnNode instruction : method.instructions) {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.JSR || opcode == Opcodes.RET) {
        throw new RefusedClassError("it uses subroutines, which Java 7 withdrew");
      } else if (instruction instanceof VarInsnNode access) {
        boolean wide = opcode == Opcodes.LSTORE || opcode == Opcodes.DSTORE;
        locals = Math.max(locals, access.var + (wide ? 2 : 1));
      } else if (instruction instanceof IincInsnNode increment) {
        locals = Math.max(locals, increment.var + 1);
      } else if (routine.kind().isApi()) {
        calls |=
            opcode >= Opcodes.INVOKEVIRTUAL
                && opcode <= Opcodes.INVOKEDYNAMIC
                && opcode != Opcodes.INVOKESPECIAL;
      } else {
        calls |=
            opcode == Opcodes.INVOKEDYNAMIC
                || (instruction instanceof MethodInsnNode call && !isRootConstructor(call));
      }
    }
    this.depthVariable = locals;
    this.framed = calls || applies || !loopHeads.isEmpty() || !method.tryCatchBlocks.isEmpty();
  }

  static boolean isRootConstructor(MethodInsnNode call) {
    return call.name.equals(InternalNames.CONSTRUCTOR)
        && (call.owner.equals(InternalNames.OBJECT) || call.owner.equals("java/lang/Record"));
  }

  boolean isStatic() {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  boolean isConstructor() {
    return method.name.equals(InternalNames.CONSTRUCTOR);
  }

  int site(int line, ProbeSite.Use use) {
    return sites.add(new ProbeSite(routine, line, use));
  }
}
