package taba.grader.mutation;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Ends a mutant that would run for ever. Mutants call it at every method entry and jump. */
public final class MutantStepLimit {
  private static int left = Integer.MAX_VALUE;

  private MutantStepLimit() {}

  static byte[] addedTo(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new StepAdder(super.visitMethod(access, name, descriptor, signature, thrown));
          }
        };
    new ClassReader(classFile).accept(visitor, 0);
    return writer.toByteArray();
  }

  private static final class StepAdder extends MethodVisitor {
    StepAdder(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      step();
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      step();
      super.visitJumpInsn(opcode, target);
    }

    private void step() {
      String owner = Type.getInternalName(MutantStepLimit.class);
      mv.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "take", "()V", false);
    }
  }

  static void allow(int steps) {
    left = steps;
  }

  public static void take() {
    if (--left < 0) {
      throw new IllegalStateException("The mutant does not finish");
    }
  }
}
