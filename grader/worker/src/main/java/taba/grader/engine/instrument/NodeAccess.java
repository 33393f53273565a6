package taba.grader.engine.instrument;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.ControlFlow;
import taba.grader.engine.instrument.bytecode.InternalNames;

/**
 * The probes on the fields of given classes, whoever's code uses them. Reading a field that holds
 * another given object may be an advance. The recorder knows whether the two are nodes of an input.
 */
final class NodeAccess {
  private static final String TAGGED = "L" + InternalNames.TAGGED + ";";

  private NodeAccess() {}

  /** Whether the field is declared by a given class. */
  static boolean isOfGivenClass(ClassHierarchy hierarchy, FieldInsnNode access) {
    return hierarchy.isGiven(hierarchy.resolve(access.owner, access.name, access.desc))
        || hierarchy.isGiven(access.owner);
  }

  static boolean mayAdvance(ClassHierarchy hierarchy, FieldInsnNode access) {
    return access.getOpcode() == Opcodes.GETFIELD
        && hierarchy.isGiven(Type.getType(access.desc).getInternalName())
        && isOfGivenClass(hierarchy, access)
        && !isOnlyTested(access);
  }

  /** Whether the instruction's value is just compared with null, which goes nowhere. */
  static boolean isOnlyTested(AbstractInsnNode instruction) {
    AbstractInsnNode next = ControlFlow.following(instruction);
    boolean withConstant = next != null && next.getOpcode() == Opcodes.ACONST_NULL;
    AbstractInsnNode test = withConstant ? ControlFlow.following(next) : next;
    int opcode = test == null ? -1 : test.getOpcode();
    AbstractInsnNode holder = instruction.getPrevious();
    // In null != node.next, the constant comes first.
    withConstant |=
        holder != null
            && holder.getOpcode() == Opcodes.ALOAD
            && holder.getPrevious() != null
            && holder.getPrevious().getOpcode() == Opcodes.ACONST_NULL;
    return opcode == Opcodes.IFNULL
        || opcode == Opcodes.IFNONNULL
        || (withConstant && (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE));
  }

  /** Writes the read, and reports the two objects. */
  static void writeAdvance(MethodVisitor code, FieldInsnNode read) {
    code.visitInsn(Opcodes.DUP);
    read.accept(code);
    code.visitInsn(Opcodes.DUP_X1);
    BytecodeEmitter.probe(code, "advance", "(" + TAGGED + TAGGED + ")V");
  }

  /**
   * Ahead of a write to a field, reports the object that lies under the value. A constructor also
   * passes its own object, whose fields it only sets up.
   */
  static void writeAssigned(MethodVisitor code, FieldInsnNode write, boolean inConstructor) {
    if (Type.getType(write.desc).getSize() == 1) {
      code.visitInsn(Opcodes.DUP2);
      code.visitInsn(Opcodes.POP);
    } else {
      code.visitInsn(Opcodes.DUP2_X1);
      code.visitInsn(Opcodes.POP2);
      code.visitInsn(Opcodes.DUP_X2);
    }
    if (inConstructor) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
    } else {
      code.visitInsn(Opcodes.ACONST_NULL);
    }
    BytecodeEmitter.probe(code, "assigned", "(Ljava/lang/Object;Ljava/lang/Object;)V");
  }
}
