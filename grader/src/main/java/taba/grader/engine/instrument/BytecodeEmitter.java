package taba.grader.engine.instrument;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Short instruction sequences that several rewriters need. */
final class BytecodeEmitter {
  static final String TAKES_OBJECT = "(Ljava/lang/Object;)V";

  private BytecodeEmitter() {}

  static void probe(MethodVisitor code, String name, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, InternalNames.PROBE, name, descriptor, false);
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
