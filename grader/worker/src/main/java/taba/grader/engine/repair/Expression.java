package taba.grader.engine.repair;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** An instruction with the expressions that give it its operands. A statement's type is void. */
final class Expression {
  static final Type OBJECT = Type.getObjectType("java/lang/Object");

  /** The type of null, and of an object whose constructor has not run. */
  static final Type UNUSABLE = Type.getObjectType("null");

  final AbstractInsnNode instruction;
  final int line;
  final CodePoint before;

  /** After a return, a throw or a goto, it has no types and is never reached. */
  final CodePoint after;

  final List<Expression> operands;

  /** Where the code of its first operand starts; null if its code cannot be skipped. */
  @Nullable CodePoint start;

  Type type = Type.VOID_TYPE;

  /** Roughly as the source has it. */
  String text = "…";

  /** The type that its consumer declares. */
  Type wanted = OBJECT;

  @Nullable Expression consumer;

  /** Whether the compiler made it, like the 1 and 0 that a comparison comes to. */
  boolean implicit;

  /** The branches of a conditional expression. */
  List<Expression> branches = List.of();

  Expression(
      AbstractInsnNode instruction,
      int line,
      CodePoint before,
      CodePoint after,
      List<Expression> operands) {
    this.instruction = instruction;
    this.line = line;
    this.before = before;
    this.after = after;
    this.operands = operands;
  }

  int opcode() {
    return instruction.getOpcode();
  }

  boolean isReference() {
    return type.getSort() >= Type.ARRAY;
  }

  boolean isVariable() {
    return opcode() >= Opcodes.ILOAD && opcode() <= Opcodes.ALOAD;
  }

  /** Its text, in parentheses if it has an operator. */
  String asOperand() {
    return opcode() >= Opcodes.IADD && opcode() <= Opcodes.LXOR ? "(" + text + ")" : text;
  }

  /** How many instructions it has. */
  int size() {
    int size = opcode() == Opcodes.CHECKCAST ? 0 : 1;
    for (Expression operand : operands) {
      size += operand.size();
    }
    return size;
  }

  /** Only its consumer tells whether a 0 or a 1 is a boolean. */
  void want(Type declared) {
    wanted = declared;
    if (declared.equals(Type.BOOLEAN_TYPE) && type.equals(Type.INT_TYPE)) {
      type = declared;
      if (opcode() == Opcodes.ICONST_0 || opcode() == Opcodes.ICONST_1) {
        text = branches.isEmpty() ? String.valueOf(opcode() == Opcodes.ICONST_1) : text;
      }
    }
    branches.forEach(branch -> branch.want(declared));
  }
}
