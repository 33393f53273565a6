package taba.grader.engine.instrument.bytecode;

import net.bytebuddy.implementation.bytecode.constant.IntegerConstant;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Short instruction sequences that several rewriters need. */
public final class BytecodeEmitter {
  public static final String TAKES_OBJECT = "(Ljava/lang/Object;)V";

  private BytecodeEmitter() {}

  /** Starts a new method. Its writer must compute the sizes of the stack and the variables. */
  public static GeneratorAdapter method(
      ClassVisitor out, int access, String name, String descriptor) {
    MethodVisitor code = out.visitMethod(access, name, descriptor, null, null);
    return new GeneratorAdapter(code, access, name, descriptor);
  }

  public static void callStatic(MethodVisitor code, String owner, String name, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }

  public static void probe(MethodVisitor code, String name, String descriptor) {
    callStatic(code, InternalNames.PROBE, name, descriptor);
  }

  public static void number(MethodVisitor code, int value) {
    IntegerConstant.forValue(value).apply(code, null);
  }

  /** Stops the run. To the verifier the code goes on, so what follows needs no change. */
  public static void forbidden(MethodVisitor code, String what) {
    code.visitLdcInsn(what);
    probe(code, "forbidden", "(Ljava/lang/String;)V");
  }
}
