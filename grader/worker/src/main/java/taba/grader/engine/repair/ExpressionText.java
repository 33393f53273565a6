package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.SALOAD;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import taba.grader.engine.mutation.MutationOperators;

/** Writes an expression as a student would have, so that an edit can be told in their terms. */
final class ExpressionText {
  private static final int MAX_ARGUMENTS_LENGTH = 48;

  private ExpressionText() {}

  /** Its operands have their texts already. Casts and boxing are not shown. */
  static String of(Expression made, String inClass) {
    List<Expression> operands = made.operands;
    int opcode = made.opcode();
    Number number = MutationOperators.constantOf(made.instruction).orElse(null);
    if (number != null) {
      return number.toString();
    } else if (opcode == ACONST_NULL) {
      return "null";
    } else if (isConversion(made)) {
      return operands.get(0).text;
    } else if (made.instruction instanceof MethodInsnNode call) {
      return call(call, operands, inClass);
    } else if (made.instruction instanceof FieldInsnNode field) {
      return (opcode == GETFIELD ? receiver(operands) : "") + field.name.replace("val$", "");
    } else if (opcode == INSTANCEOF && operands.size() == 1) {
      String type = simpleName(((TypeInsnNode) made.instruction).desc);
      return operands.get(0).text + " instanceof " + type;
    } else if (opcode >= IADD && opcode <= DREM && operands.size() == 2) {
      return binary(made, opcode);
    } else if (opcode >= IALOAD && opcode <= SALOAD && operands.size() == 2) {
      return operands.get(0).text + "[" + operands.get(1).text + "]";
    }
    return opcode >= INEG && opcode <= DNEG ? "-" + operands.get(0).asOperand() : "…";
  }

  /** Whether it is a cast, a boxing or an unboxing, which the source seldom shows. */
  static boolean isConversion(Expression made) {
    int opcode = made.opcode();
    return made.operands.size() == 1
        && (opcode == CHECKCAST
            || (opcode >= I2L && opcode <= I2S)
            || (made.instruction instanceof MethodInsnNode call
                && call.owner.startsWith("java/lang/")
                && (call.name.equals("valueOf") || call.name.endsWith("Value"))));
  }

  /** The same operands with the operator of this opcode. */
  static String binary(Expression made, int opcode) {
    return made.operands.get(0).asOperand()
        + " "
        + MutationOperators.operatorOf(opcode)
        + " "
        + made.operands.get(1).asOperand();
  }

  /** The operands include the receiver. */
  static String call(MethodInsnNode call, List<Expression> operands, String inClass) {
    boolean isStatic = call.getOpcode() == INVOKESTATIC;
    List<String> arguments = new ArrayList<>();
    for (int i = isStatic ? 0 : 1; i < operands.size(); i++) {
      arguments.add(operands.get(i).text);
    }
    if (String.join(", ", arguments).length() > MAX_ARGUMENTS_LENGTH) {
      arguments.replaceAll(text -> text.length() > MAX_ARGUMENTS_LENGTH / 2 ? "…" : text);
    }
    String list = "(" + String.join(", ", arguments) + ")";
    if (call.name.equals("<init>")) {
      return "new " + simpleName(call.owner) + list;
    } else if (isStatic) {
      return (call.owner.equals(inClass) ? "" : simpleName(call.owner) + ".") + call.name + list;
    }
    return receiver(operands) + call.name + list;
  }

  private static String receiver(List<Expression> operands) {
    String text = operands.isEmpty() ? "this" : operands.get(0).text;
    return text.equals("this") || text.equals("…") || text.startsWith("this$") ? "" : text + ".";
  }

  static String simpleName(String type) {
    return type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
  }
}
