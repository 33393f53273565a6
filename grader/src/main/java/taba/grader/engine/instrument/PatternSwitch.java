package taba.grader.engine.instrument;

import java.util.List;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A switch over patterns, spelled out as a method that gives the index of the first case to match.
 * Java 21 leaves that to its library, which Java 17 lacks.
 *
 * @param descriptor takes the value and the index of the case to start from
 * @param overEnum whether a string among the labels names a constant of the value's enum
 */
record PatternSwitch(int number, String descriptor, List<Object> labels, boolean overEnum) {

  static final String METHOD = "switch$$";

  String methodName() {
    return METHOD + number;
  }

  void write(MethodVisitor code) {
    Type value = Type.getArgumentTypes(descriptor)[0];
    if (!TypeConversions.isReference(value)) {
      throw new IllegalArgumentException("it switches over primitive patterns, a preview feature");
    }
    Object[] locals = {value.getInternalName(), Opcodes.INTEGER};
    Label next = new Label();
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitJumpInsn(Opcodes.IFNONNULL, next);
    for (int index = -1; index < labels.size(); index++) {
      if (index >= 0) {
        next = new Label();
        code.visitVarInsn(Opcodes.ILOAD, 1);
        BytecodeEmitter.number(code, index);
        code.visitJumpInsn(Opcodes.IF_ICMPGT, next);
        test(code, labels.get(index), next);
      }
      BytecodeEmitter.number(code, index);
      code.visitInsn(Opcodes.IRETURN);
      code.visitLabel(next);
      code.visitFrame(Opcodes.F_NEW, locals.length, locals, 0, new Object[0]);
    }
    BytecodeEmitter.number(code, labels.size());
    code.visitInsn(Opcodes.IRETURN);
    code.visitMaxs(3, 2);
  }

  private void test(MethodVisitor code, Object label, Label otherwise) {
    if (label instanceof Type type) {
      requireInstance(code, type.getInternalName(), otherwise);
    } else if (label instanceof ConstantDynamic constant) {
      // An EnumDesc: its arguments are a factory, a ClassDesc made likewise, and the name.
      var type = (ConstantDynamic) constant.getBootstrapMethodArgument(1);
      String name = ((String) type.getBootstrapMethodArgument(1)).replace('.', '/');
      requireInstance(code, name, otherwise);
      requireName(code, (String) constant.getBootstrapMethodArgument(2), otherwise);
    } else if (overEnum) {
      requireName(code, (String) label, otherwise);
    } else if (label instanceof Integer number) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      BytecodeEmitter.number(code, number);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          InternalNames.SUBSTITUTES,
          "isCase",
          "(Ljava/lang/Object;I)Z",
          false);
      code.visitJumpInsn(Opcodes.IFEQ, otherwise);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      requireEqual(code, (String) label, otherwise);
    }
  }

  private static void requireInstance(MethodVisitor code, String type, Label otherwise) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitTypeInsn(Opcodes.INSTANCEOF, type);
    code.visitJumpInsn(Opcodes.IFEQ, otherwise);
  }

  private static void requireName(MethodVisitor code, String name, Label otherwise) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitTypeInsn(Opcodes.CHECKCAST, "java/lang/Enum");
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, "java/lang/Enum", "name", "()Ljava/lang/String;", false);
    requireEqual(code, name, otherwise);
  }

  private static void requireEqual(MethodVisitor code, String text, Label otherwise) {
    code.visitLdcInsn(text);
    code.visitInsn(Opcodes.SWAP);
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, "java/lang/String", "equals", "(Ljava/lang/Object;)Z", false);
    code.visitJumpInsn(Opcodes.IFEQ, otherwise);
  }
}
