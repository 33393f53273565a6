package taba.grader.outline;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Recognises the bytecode of a method that is a stub, as {@link MethodBodies} defines one. */
final class StubBytecode {
  // The short forms, which ASM does not name.
  private static final int LDC_W = 19;
  private static final int LDC2_W = 20;
  private static final int ILOAD_0 = 26;
  private static final int ALOAD_0 = 42;
  private static final int ALOAD_3 = 45;
  private static final int ISTORE_0 = 59;
  private static final int ASTORE_3 = 78;

  private StubBytecode() {}

  /** Whether straight-line code leads to a throw, or to a return with only {@code this} loaded. */
  static boolean isStub(ClassReader reader, int start, int end) {
    boolean loadsVariable = false;
    int at = start;
    while (at < end) {
      int opcode = reader.readByte(at);
      if (opcode == Opcodes.ATHROW) {
        return true;
      } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
        return !loadsVariable;
      }
      loadsVariable |= opcode >= Opcodes.ILOAD && opcode <= ALOAD_3 && opcode != ALOAD_0;
      int length = length(opcode);
      if (length == 0) {
        return false;
      }
      at += length;
    }
    return false;
  }

  /** The length of an instruction that a stub may hold; 0 for any other. */
  private static int length(int opcode) {
    if (opcode <= Opcodes.DCONST_1
        || (opcode >= ILOAD_0 && opcode <= ALOAD_3)
        || (opcode >= ISTORE_0 && opcode <= ASTORE_3)
        || (opcode >= Opcodes.POP && opcode <= Opcodes.SWAP)) {
      return 1;
    } else if ((opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD)
        || (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE)) {
      return 2;
    } else if (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.INVOKESTATIC) {
      return 3;
    }
    return switch (opcode) {
      case Opcodes.BIPUSH, Opcodes.LDC -> 2;
      case Opcodes.SIPUSH, LDC_W, LDC2_W, Opcodes.NEW, Opcodes.CHECKCAST -> 3;
      case Opcodes.INVOKEINTERFACE, Opcodes.INVOKEDYNAMIC -> 5;
      default -> 0;
    };
  }
}
