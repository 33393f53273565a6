package taba.grader.engine.instrument;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A visitor that numbers a method's instructions, so that two passes can talk about them. */
abstract class IndexingMethodVisitor extends MethodVisitor {
  /** The number of the instruction being visited, or between two the number of the next. */
  int index;

  IndexingMethodVisitor(@Nullable MethodVisitor next) {
    super(InternalNames.ASM, next);
  }

  /** Called before each instruction. */
  abstract void before(int opcode);

  /** Subclasses that override a visit call this themselves, and then emit the instruction. */
  final void next(int opcode) {
    before(opcode);
    index++;
  }

  @Override
  public void visitInsn(int opcode) {
    next(opcode);
    super.visitInsn(opcode);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    next(opcode);
    super.visitIntInsn(opcode, operand);
  }

  @Override
  public void visitVarInsn(int opcode, int variable) {
    next(opcode);
    super.visitVarInsn(opcode, variable);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    next(opcode);
    super.visitTypeInsn(opcode, type);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    next(opcode);
    super.visitFieldInsn(opcode, owner, name, descriptor);
  }

  @Override
  public void visitMethodInsn(int opcode, String owner, String name, String type, boolean face) {
    next(opcode);
    super.visitMethodInsn(opcode, owner, name, type, face);
  }

  @Override
  public void visitInvokeDynamicInsn(String name, String type, Handle link, Object... arguments) {
    next(Opcodes.INVOKEDYNAMIC);
    super.visitInvokeDynamicInsn(name, type, link, arguments);
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    next(opcode);
    super.visitJumpInsn(opcode, label);
  }

  @Override
  public void visitLdcInsn(Object value) {
    next(Opcodes.LDC);
    super.visitLdcInsn(value);
  }

  @Override
  public void visitIincInsn(int variable, int increment) {
    next(Opcodes.IINC);
    super.visitIincInsn(variable, increment);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    next(Opcodes.TABLESWITCH);
    super.visitTableSwitchInsn(min, max, otherwise, labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    next(Opcodes.LOOKUPSWITCH);
    super.visitLookupSwitchInsn(otherwise, keys, labels);
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    next(Opcodes.MULTIANEWARRAY);
    super.visitMultiANewArrayInsn(descriptor, dimensions);
  }
}
