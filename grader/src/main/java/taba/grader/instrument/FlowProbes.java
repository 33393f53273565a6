package taba.grader.instrument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.AnnotationVisitor;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.jar.asm.TypePath;
import org.jspecify.annotations.Nullable;
import taba.grader.recording.Site;

/**
 * Adds the probes that follow control: entry, exit, loop heads and handlers. They are straight-line
 * code, so the method's stack map frames only gain one variable and need not be computed afresh.
 */
class FlowProbes extends Instructions {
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
      Prologue.write(plan, mv);
    }
  }

  /** Before each of the method's handlers goes one that passes a stop on. */
  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    if (guardsHandlers()) {
      super.visitTryCatchBlock(start, end, rethrow, Names.STOP);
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
    Object[] all = framed ? Prologue.withDepth(plan, variables) : variables.toArray();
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
      Emit.probe(mv, "caught", "(Ljava/lang/Throwable;I)V");
    }
    if (plan.loopHeads().get(index)) {
      int loop = plan.site(line, Site.Use.LOOP);
      if (!plan.routine().kind().isApi()) {
        markSite(loop);
      }
      Emit.number(mv, loop);
      Emit.probe(mv, "loop", "(I)V");
    }
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      beforeReturn();
    }
    if (opcode != Opcodes.NEW) {
      lastLabel = null;
    }
  }

  final void markSite(int site) {
    Emit.number(mv, site);
    mv.visitFieldInsn(Opcodes.PUTSTATIC, Names.PROBE, "site", "I");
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
      Emit.probe(mv, "exit", "(" + shown + "I)V");
    }
    if (plan.isConstructor()) {
      mv.visitVarInsn(Opcodes.ALOAD, 0);
      Emit.probe(mv, "made", Emit.TAKES_OBJECT);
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
      mv.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {Names.STOP});
      mv.visitInsn(Opcodes.ATHROW);
    }
    super.visitMaxs(maxStack + EXTRA_STACK, plan.scratchVariable() + scratchUsed);
  }
}
