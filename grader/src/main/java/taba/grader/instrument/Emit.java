package taba.grader.instrument;

import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Short instruction sequences that several rewriters need. */
final class Emit {
  static final String TAKES_OBJECT = "(Ljava/lang/Object;)V";

  private Emit() {}

  static void probe(MethodVisitor code, String name, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, Names.PROBE, name, descriptor, false);
  }

  static void number(MethodVisitor code, int value) {
    if (value >= Short.MIN_VALUE && value <= Short.MAX_VALUE) {
      code.visitIntInsn(Opcodes.SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  /** Stops the run. To the verifier the code goes on, so what follows needs no change. */
  static void forbidden(MethodVisitor code, String what) {
    code.visitLdcInsn(what);
    probe(code, "forbidden", "(Ljava/lang/String;)V");
  }
}
