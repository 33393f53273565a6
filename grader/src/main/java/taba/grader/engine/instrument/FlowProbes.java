package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import taba.grader.engine.recording.ProbeSite;

/**
 * Adds the probes that follow control: entry, exit, loop heads and handlers. They are straight-line
 * code, so the method's stack map frames only gain one variable and need not be computed afresh.
 */
class FlowProbes extends IndexingMethodVisitor {
  private static final int EXTRA_STACK = 6;

  final MethodPlan plan;
  int line;
  int scratchUsed;

  private final boolean framed;
  private final BitSet handlers;
  private final Label rethrow = new Label();
  private final Map<Label, Label> atNew = new HashMap<>();
  private @Nullable Label lastLabel;

  FlowProbes(MethodPlan plan, MethodVisitor next) {
    super(next);
    this.plan = plan;
    this.framed = plan.isFramed();
    this.handlers = plan.survey().handlerStarts();
    this.line = plan.survey().firstLine;
  }

  @Override
  public void visitCode() {
    super.visitCode();
    if (framed) {
      MethodPrologue.write(plan, mv);
    }
  }

  /** Before each of the method's handlers goes one that passes a stop on. */
  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    if (guardsHandlers()) {
      super.visitTryCatchBlock(start, end, rethrow, InternalNames.STOP);
    }
    super.visitTryCatchBlock(start, end, handler, type);
  }

  /** A constructor's handler needs a frame of its own kind; there, the next step stops again. */
  private boolean guardsHandlers() {
    return !handlers.isEmpty() && !plan.isConstructor();
  }

  @Override
  public @Nullable AnnotationVisitor visitTryCatchAnnotation(
      int reference, TypePath path, String descriptor, boolean visible) {
    return null;
  }

  @Override
  public void visitLineNumber(int number, Label start) {
    line = number;
    super.visitLineNumber(number, start);
  }

  @Override
  public void visitLabel(Label label) {
    lastLabel = label;
    super.visitLabel(label);
  }

  @Override
  public void visitFrame(int type, int locals, Object[] local, int stacked, Object[] stack) {
    List<Object> variables = moved(local, locals);
    Object[] all = framed ? MethodPrologue.withDepth(plan, variables) : variables.toArray();
    super.visitFrame(type, all.length, all, stacked, moved(stack, stacked).toArray());
  }

  /** A frame names an unfinished object by the place of its NEW, which a probe may have moved. */
  private List<Object> moved(Object[] types, int count) {
    List<Object> moved = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      moved.add(types[i] instanceof Label label ? atNew(label) : types[i]);
    }
    return moved;
  }

  private Label atNew(Label label) {
    return atNew.computeIfAbsent(label, original -> new Label());
  }

  @Override
  final void before(int opcode) {
    if (handlers.get(index)) {
      mv.visitInsn(Opcodes.DUP);
      mv.visitVarInsn(Opcodes.ILOAD, plan.depthVariable());
      BytecodeEmitter.probe(mv, "caught", "(Ljava/lang/Throwable;I)V");
    }
    if (plan.loopHeads().get(index)) {
      int loop = plan.site(line, ProbeSite.Use.LOOP);
      if (!plan.routine().kind().isApi()) {
        markSite(loop);
      }
      BytecodeEmitter.number(mv, loop);
      BytecodeEmitter.probe(mv, "loop", "(I)V");
    }
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      beforeReturn();
    }
    if (opcode != Opcodes.NEW) {
      lastLabel = null;
    }
  }

  final void markSite(int site) {
    BytecodeEmitter.number(mv, site);
    mv.visitFieldInsn(Opcodes.PUTSTATIC, InternalNames.PROBE, "site", "I");
  }

  private void beforeReturn() {
    if (framed) {
      Type result = Type.getReturnType(plan.descriptor());
      String shown =
          switch (result.getSort()) {
            case Type.OBJECT, Type.ARRAY -> "Ljava/lang/Object;";
            case Type.BOOLEAN, Type.LONG -> result.getDescriptor();
            case Type.CHAR, Type.BYTE, Type.SHORT, Type.INT -> "I";
            default -> "";
          };
      if (!shown.isEmpty()) {
        mv.visitInsn(result.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
      }
      mv.visitVarInsn(Opcodes.ILOAD, plan.depthVariable());
      BytecodeEmitter.probe(mv, "exit", "(" + shown + "I)V");
    }
    if (plan.isConstructor()) {
      mv.visitVarInsn(Opcodes.ALOAD, 0);
      BytecodeEmitter.probe(mv, "made", BytecodeEmitter.TAKES_OBJECT);
    }
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    next(opcode);
    if (opcode == Opcodes.NEW) {
      beforeNew(type);
      if (lastLabel != null) {
        mv.visitLabel(atNew(lastLabel));
        lastLabel = null;
      }
    }
    mv.visitTypeInsn(opcode, type);
  }

  /** A chance for a subclass to put something before a NEW instruction. */
  void beforeNew(String type) {}

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    if (guardsHandlers()) {
      mv.visitLabel(rethrow);
      mv.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {InternalNames.STOP});
      mv.visitInsn(Opcodes.ATHROW);
    }
    super.visitMaxs(maxStack + EXTRA_STACK, plan.scratchVariable() + scratchUsed);
  }
}
