package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The first pass over a method: notes its instructions and where each can lead. */
final class MethodAnalysis extends IndexingMethodVisitor {

  /** One instruction. */
  static final class Op {
    final int opcode;
    int variable;
    List<Label> targets = List.of();

    /** Whether it is a call that only boxes or unboxes. */
    boolean converts;

    /** Whether it chooses the case of a pattern switch. */
    boolean matches;

    Op(int opcode) {
      this.opcode = opcode;
    }

    boolean fallsThrough() {
      return opcode != Opcodes.GOTO
          && opcode != Opcodes.ATHROW
          && !(opcode >= Opcodes.TABLESWITCH && opcode <= Opcodes.RETURN);
    }
  }

  record Handler(Label start, Label end, Label code) {}

  final List<Op> ops = new ArrayList<>();
  final List<Handler> handlers = new ArrayList<>();
  final Set<String> fieldsRead = new HashSet<>();
  int firstLine;
  int maxLocals;

  /** Whether it calls anything but the constructor of Object or Record. */
  boolean calls;

  /** Whether it calls a method that is chosen by the receiver. */
  boolean dispatches;

  private final Map<Label, Integer> positions = new HashMap<>();

  MethodAnalysis() {
    super(null);
  }

  int position(Label label) {
    return positions.getOrDefault(label, 0);
  }

  BitSet handlerStarts() {
    BitSet starts = new BitSet();
    for (Handler handler : handlers) {
      starts.set(position(handler.code()));
    }
    return starts;
  }

  @Override
  void before(int opcode) {
    if (opcode == Opcodes.JSR || opcode == Opcodes.RET) {
      throw new IllegalArgumentException("it uses subroutines, which Java 7 withdrew");
    }
    ops.add(new Op(opcode));
  }

  private Op last() {
    return ops.get(index - 1);
  }

  @Override
  public void visitLabel(Label label) {
    positions.put(label, index);
  }

  @Override
  public void visitLineNumber(int line, Label start) {
    firstLine = firstLine == 0 ? line : firstLine;
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label code, String type) {
    handlers.add(new Handler(start, end, code));
  }

  @Override
  public void visitVarInsn(int opcode, int variable) {
    next(opcode);
    last().variable = variable;
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    next(opcode);
    if (opcode == Opcodes.GETFIELD) {
      fieldsRead.add(name);
    }
  }

  @Override
  public void visitMethodInsn(int opcode, String owner, String name, String type, boolean face) {
    next(opcode);
    calls |= !isRootConstructor(owner, name);
    dispatches |= opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
    last().matches = name.startsWith(PatternSwitch.METHOD);
    last().converts =
        TypeConversions.isBox(Type.getObjectType(owner))
            && (name.equals("valueOf") || name.endsWith("Value"));
  }

  static boolean isRootConstructor(String owner, String name) {
    return name.equals(InternalNames.CONSTRUCTOR)
        && (owner.equals(InternalNames.OBJECT) || owner.equals("java/lang/Record"));
  }

  @Override
  public void visitInvokeDynamicInsn(String name, String type, Handle link, Object... arguments) {
    next(Opcodes.INVOKEDYNAMIC);
    calls = true;
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    next(opcode);
    last().targets = List.of(label);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    visitLookupSwitchInsn(otherwise, new int[0], labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    next(Opcodes.LOOKUPSWITCH);
    last().targets = new ArrayList<>(List.of(labels));
    last().targets.add(otherwise);
  }

  @Override
  public void visitMaxs(int maxStack, int locals) {
    maxLocals = locals;
  }
}
