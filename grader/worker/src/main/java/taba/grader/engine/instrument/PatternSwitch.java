package taba.grader.engine.instrument;

import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;
import taba.grader.engine.sandbox.RefusedClassError;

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

  void write(ClassVisitor out) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodVisitor code = out.visitMethod(access, methodName(), descriptor, null, null);
    Type value = Type.getArgumentTypes(descriptor)[0];
    if (!TypeConversions.isReference(value)) {
      throw new RefusedClassError("it switches over primitive patterns, a preview feature");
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
    code.visitMaxs(0, 0);
  }

  private void test(MethodVisitor code, Object label, Label otherwise) {
    if (label instanceof ConstantDynamic constant) {
      // An EnumDesc: its arguments are a factory, a ClassDesc made likewise, and the name.
      var type = (ConstantDynamic) constant.getBootstrapMethodArgument(1);
      String name = ((String) type.getBootstrapMethodArgument(1)).replace('.', '/');
      test(code, Type.getObjectType(name), otherwise);
      require(code, "isConstant", constant.getBootstrapMethodArgument(2), otherwise);
    } else if (label instanceof Type type) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitTypeInsn(Opcodes.INSTANCEOF, type.getInternalName());
      code.visitJumpInsn(Opcodes.IFEQ, otherwise);
    } else {
      require(code, overEnum ? "isConstant" : "isCase", label, otherwise);
    }
  }

  /** Calls one of the tests in JdkSubstitutes with the value and a number or a string. */
  private static void require(MethodVisitor code, String test, Object label, Label otherwise) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitLdcInsn(label instanceof Integer ? label : (String) label);
    String type = label instanceof Integer ? "I" : "Ljava/lang/String;";
    BytecodeEmitter.callStatic(
        code, InternalNames.SUBSTITUTES, test, "(Ljava/lang/Object;" + type + ")Z");
    code.visitJumpInsn(Opcodes.IFEQ, otherwise);
  }
}
