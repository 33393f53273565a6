package taba.grader.engine.instrument.steps;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.recording.DebugNames;
import taba.grader.engine.recording.DebugNames.NamedVariable;

/**
 * Writes the probes that keep the current line and report each value that a variable is given. They
 * are straight-line code and take no step, so that the one copy of a class serves all of its runs.
 */
public final class StepProbes {
  /** The types that xSTORE instructions store, from ISTORE on. */
  private static final String STORED = "IJFDL";

  private final DebugNames names;
  private final MethodVariables variables;
  private final boolean stepped;
  private final boolean reportsReceiver;

  /** The objects that are made but not yet constructed, which no method may be given. */
  private int unfinished;

  /** A method that is not stepped through reports only its writes to static fields. */
  StepProbes(
      DebugNames names, MethodVariables variables, boolean stepped, boolean reportsReceiver) {
    this.names = names;
    this.variables = variables;
    this.stepped = stepped && variables.isSmall();
    this.reportsReceiver = reportsReceiver && variables.isSmall();
  }

  /** Writes what comes before the entry probe. */
  public void writeStart(MethodVisitor code) {
    if (reportsReceiver) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      report(code, 'L', NamedVariable.of(DebugNames.THIS, 'L'));
    }
  }

  public void writeLine(MethodVisitor code, int line) {
    if (stepped) {
      BytecodeEmitter.number(code, line);
      code.visitFieldInsn(Opcodes.PUTSTATIC, InternalNames.PROBE, "line", "I");
    }
  }

  /** Writes what comes just before one of the method's instructions. */
  public void writeBefore(MethodVisitor code, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode == Opcodes.NEW) {
      unfinished++;
    } else if (instruction instanceof MethodInsnNode call) {
      unfinished -= call.name.equals(InternalNames.CONSTRUCTOR) ? 1 : 0;
    } else if (instruction instanceof FieldInsnNode write) {
      if (opcode == Opcodes.PUTSTATIC && variables.isSmall()) {
        char type = write.desc.charAt(0);
        reportTop(code, type, new NamedVariable(write.name, type, 0, Integer.MAX_VALUE, "", true));
      }
    } else if (stepped && instruction instanceof IincInsnNode increment) {
      NamedVariable variable = variables.storedTo(increment.var, 'I', instruction);
      if (variable != null) {
        code.visitVarInsn(Opcodes.ILOAD, increment.var);
        BytecodeEmitter.number(code, increment.incr);
        code.visitInsn(Opcodes.IADD);
        report(code, 'I', variable);
      }
    } else if (stepped && instruction instanceof VarInsnNode store && opcode >= Opcodes.ISTORE) {
      char type = STORED.charAt(opcode - Opcodes.ISTORE);
      NamedVariable variable = variables.storedTo(store.var, type, instruction);
      if (variable != null && (unfinished == 0 || variables.hasNames())) {
        reportTop(code, type, variable);
      }
    }
  }

  private void reportTop(MethodVisitor code, char type, NamedVariable variable) {
    code.visitInsn(type == 'J' || type == 'D' ? Opcodes.DUP2 : Opcodes.DUP);
    report(code, type, variable);
  }

  private void report(MethodVisitor code, char type, NamedVariable variable) {
    String value =
        switch (type) {
          case 'L', '[' -> "Ljava/lang/Object;";
          case 'J', 'F', 'D' -> String.valueOf(type);
          default -> "I";
        };
    BytecodeEmitter.number(code, names.add(variable));
    BytecodeEmitter.probe(code, "variable", "(" + value + "I)V");
  }
}
