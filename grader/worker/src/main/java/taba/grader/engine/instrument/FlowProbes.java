package taba.grader.engine.instrument;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.ControlFlow;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.steps.StepProbes;
import taba.grader.engine.recording.ProbeSite;

/**
 * Writes a method with the probes that follow control: entry, exit, loop heads and handlers. They
 * are straight-line code, so the stack map frames only gain one variable and need not be computed.
 *
 * <p>Byte Buddy's Advice could write the probes at entry and exit, but none of the others.
 */
abstract class FlowProbes {
  final MethodPlan plan;
  final MethodVisitor code;
  int line;

  /** Null unless the method is prepared for the stepper. */
  @Nullable StepProbes steps;

  private boolean startsLine;

  private final Set<AbstractInsnNode> handlers = new HashSet<>();
  private final Map<AbstractInsnNode, Label> atNew = new HashMap<>();

  FlowProbes(MethodPlan plan, MethodVisitor code) {
    this.plan = plan;
    this.code = code;
    this.line = plan.routine.place().line();
  }

  /** Writes what comes after the entry probe and before the method's own code. */
  void writeStart() {}

  /** Writes one of the method's instructions, with any further probes around it. */
  abstract void write(AbstractInsnNode instruction);

  final void writeMethod() {
    // A constructor's handler needs a frame of its own kind; there, the next step stops again.
    boolean passesStops = !plan.method.tryCatchBlocks.isEmpty() && !plan.isConstructor();
    Label rethrow = new Label();
    for (TryCatchBlockNode block : plan.method.tryCatchBlocks) {
      Label start = block.start.getLabel();
      Label end = block.end.getLabel();
      if (passesStops) {
        code.visitTryCatchBlock(start, end, rethrow, InternalNames.STOP);
      }
      code.visitTryCatchBlock(start, end, block.handler.getLabel(), block.type);
      handlers.add(Objects.requireNonNull(ControlFlow.instructionAt(block.handler)));
    }
    if (steps != null) {
      steps.writeStart(code);
    }
    if (plan.framed) {
      MethodPrologue.write(plan, code);
    }
    writeStart();
    for (AbstractInsnNode node : plan.method.instructions) {
      if (node.getOpcode() >= 0) {
        writeBefore(node);
        write(node);
      } else if (node instanceof FrameNode frame) {
        writeFrame(frame);
      } else {
        line = node instanceof LineNumberNode number ? number.line : line;
        startsLine |= node instanceof LineNumberNode;
        node.accept(code);
      }
    }
    if (passesStops) {
      code.visitLabel(rethrow);
      code.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {InternalNames.STOP});
      code.visitInsn(Opcodes.ATHROW);
    }
    // The JVM takes names from this table for the message of a NullPointerException.
    for (LocalVariableNode variable : plan.method.localVariables) {
      variable.signature = null;
      variable.accept(code);
    }
    code.visitMaxs(0, 0);
  }

  /** Writes an instruction as it is. */
  final void copy(AbstractInsnNode instruction) {
    if (instruction.getOpcode() == Opcodes.NEW) {
      code.visitLabel(labelOfNew(instruction));
    }
    instruction.accept(code);
  }

  private Label labelOfNew(AbstractInsnNode node) {
    AbstractInsnNode instruction = Objects.requireNonNull(ControlFlow.instructionAt(node));
    return atNew.computeIfAbsent(instruction, key -> new Label());
  }

  private void writeFrame(FrameNode frame) {
    List<Object> variables = moved(frame.local);
    Object[] all = plan.framed ? MethodPrologue.withDepth(plan, variables) : variables.toArray();
    code.visitFrame(frame.type, all.length, all, frame.stack.size(), moved(frame.stack).toArray());
  }

  /** A frame names an unfinished object by the place of its NEW, which a probe may have moved. */
  private List<Object> moved(List<Object> types) {
    types.replaceAll(type -> type instanceof LabelNode label ? labelOfNew(label) : type);
    return types;
  }

  private void writeBefore(AbstractInsnNode instruction) {
    if (handlers.contains(instruction)) {
      code.visitInsn(Opcodes.DUP);
      code.visitVarInsn(Opcodes.ILOAD, plan.depthVariable);
      BytecodeEmitter.probe(code, "caught", "(Ljava/lang/Throwable;I)V");
    }
    if (steps != null && (startsLine || plan.loopHeads.contains(instruction))) {
      steps.writeLine(code, line);
    }
    startsLine = false;
    if (plan.loopHeads.contains(instruction)) {
      int loop = plan.site(line, ProbeSite.Use.LOOP);
      if (!plan.routine.kind().isApi()) {
        markSite(loop);
      }
      BytecodeEmitter.number(code, loop);
      BytecodeEmitter.probe(code, "loop", "(I)V");
      if (!plan.routine.kind().isApi()) {
        LoopVariables.write(plan, instruction, code);
      }
    }
    if (steps != null) {
      steps.writeBefore(code, instruction);
    }
    if (ControlFlow.returns(instruction)) {
      writeBeforeReturn();
    }
  }

  final void markSite(int site) {
    BytecodeEmitter.number(code, site);
    code.visitFieldInsn(Opcodes.PUTSTATIC, InternalNames.PROBE, "site", "I");
  }

  private void writeBeforeReturn() {
    if (plan.framed) {
      Type result = Type.getReturnType(plan.method.desc);
      String shown =
          switch (result.getSort()) {
            case Type.OBJECT, Type.ARRAY -> "Ljava/lang/Object;";
            case Type.BOOLEAN, Type.LONG, Type.DOUBLE -> result.getDescriptor();
            case Type.CHAR, Type.BYTE, Type.SHORT, Type.INT -> "I";
            default -> "";
          };
      if (!shown.isEmpty()) {
        code.visitInsn(result.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
      }
      code.visitVarInsn(Opcodes.ILOAD, plan.depthVariable);
      BytecodeEmitter.probe(code, "exit", "(" + shown + "I)V");
    }
    if (plan.isConstructor()) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      BytecodeEmitter.probe(code, "made", BytecodeEmitter.TAKES_OBJECT);
    }
  }
}
