package taba.grader.engine.instrument.bytecode;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Finds where control goes from an instruction, passing over labels, line numbers and frames. */
public final class ControlFlow {
  private ControlFlow() {}

  /** The first instruction at or after this node; null at the end of the method. */
  public static @Nullable AbstractInsnNode instructionAt(@Nullable AbstractInsnNode node) {
    AbstractInsnNode at = node;
    while (at != null && at.getOpcode() < 0) {
      at = at.getNext();
    }
    return at;
  }

  public static @Nullable AbstractInsnNode following(@Nullable AbstractInsnNode instruction) {
    return instruction == null ? null : instructionAt(instruction.getNext());
  }

  static @Nullable AbstractInsnNode preceding(AbstractInsnNode instruction) {
    AbstractInsnNode at = instruction.getPrevious();
    while (at != null && at.getOpcode() < 0) {
      at = at.getPrevious();
    }
    return at;
  }

  /** The variable that a slot holds at an instruction; null if there is no debug information. */
  public static @Nullable LocalVariableNode variableAt(
      MethodNode method, int slot, AbstractInsnNode at) {
    InsnList code = method.instructions;
    for (LocalVariableNode variable : method.localVariables) {
      if (variable.index == slot
          && code.indexOf(variable.start) <= code.indexOf(at)
          && code.indexOf(at) < code.indexOf(variable.end)) {
        return variable;
      }
    }
    return null;
  }

  public static boolean returns(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
  }

  public static boolean fallsThrough(AbstractInsnNode instruction) {
    return switch (instruction.getOpcode()) {
      case Opcodes.GOTO, Opcodes.ATHROW, Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH -> false;
      default -> !returns(instruction);
    };
  }

  public static List<LabelNode> jumpTargets(AbstractInsnNode instruction) {
    if (instruction instanceof JumpInsnNode jump) {
      return List.of(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return Stream.concat(table.labels.stream(), Stream.of(table.dflt)).toList();
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      return Stream.concat(lookup.labels.stream(), Stream.of(lookup.dflt)).toList();
    }
    return List.of();
  }
}
