package taba.grader.engine.slice;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Marks the instructions that the answer depends on, working backward from the value returned. A
 * kept instruction needs those that produce its operands and the branches that decide whether it
 * runs. A write is kept only if a kept instruction may read it. Each instruction that is kept may
 * add to what is read, so the marking is repeated until nothing changes.
 *
 * <pre>{@code
 * long sum(ConsList<Long> vs) {
 *   if (vs.isEmpty()) return 0;
 *   log.add(vs.toString());
 *   return vs.head() + sum(vs.tail());
 * }
 * }</pre>
 *
 * This class reads instructions, and no events:
 *
 * <pre>
 * instructions          what this class makes of them
 * the two returns       kept: they give the answer
 * +, head, sum, tail    kept: they produce the operand of a return
 * isEmpty, the branch   kept: they decide which return runs
 * log.add               dropped: it writes to a list that no kept instruction reads
 * toString              dropped: only log.add needs it
 * </pre>
 *
 * With {@code return log.size()} in line 2, the list is read and line 3 is kept too.
 */
final class RelevanceAnalysis {
  private final StudentClasses classes;
  private final AbstractHeap heap;
  private final ExceptionAnalysis exceptions;

  /** Whether to drop a call whose value is not needed, whatever it writes: see {@link Boldness}. */
  private final boolean bold;

  /** The fields that a kept instruction may read, of whichever object. */
  private final Set<String> fieldsRead = new HashSet<>();

  /** The arrays and library objects whose contents a kept instruction may read. */
  private final BitSet objectsRead = new BitSet();

  private final Deque<Instruction> pending = new ArrayDeque<>();
  private boolean changed;

  RelevanceAnalysis(
      StudentClasses classes, AbstractHeap heap, ExceptionAnalysis exceptions, boolean bold) {
    this.bold = bold;
    this.classes = classes;
    this.heap = heap;
    this.exceptions = exceptions;
  }

  /** The outcome is the objects whose contents the caller can read afterwards. */
  void run(List<MethodGraph> entries, BitSet outcome) {
    objectsRead.or(outcome);
    for (MethodGraph entry : entries) {
      enter(entry, true);
    }
    do {
      changed = false;
      for (MethodGraph method : classes.reached()) {
        classes.charge(method);
        method.instructions.forEach(this::visit);
      }
    } while (changed);
  }

  private void visit(Instruction at) {
    MethodGraph method = at.method;
    boolean effect = hasEffect(at);
    changed |= effect && !method.hasEffect;
    method.hasEffect |= effect;
    if (method.entered && (at.kept || effect || isRequired(at))) {
      // What a kept call needs grows as more is learnt of its targets, so it is followed anew.
      if (!keep(at) && (at.runsLibrary || !at.invocations.isEmpty())) {
        pending.add(at);
      }
      while (!pending.isEmpty()) {
        follow(pending.remove());
      }
    }
  }

  /** Whether the instruction matters to the callers of its method, whatever that returns. */
  private boolean hasEffect(Instruction at) {
    int opcode = at.opcode();
    if (isNodeAccess(at)) {
      return opcode == Opcodes.PUTFIELD && at.objects(0).intersects(objectsRead);
    } else if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
      return isRead((FieldInsnNode) at.node) && !initializesThis(at);
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      return at.objects(0).intersects(objectsRead);
    } else if (exceptions.mayBeCaught(at)) {
      return true;
    } else if (makesLambda(at) || (bold && givesUnneededValue(at))) {
      return false;
    }
    for (Instruction.Invocation invocation : at.invocations) {
      if (invocation.target().hasEffect) {
        return true;
      }
    }
    for (MethodGraph callback : at.callbacks) {
      if (callback.hasEffect) {
        return true;
      }
    }
    return at.runsLibrary && at.node instanceof MethodInsnNode call && writesWhatIsRead(at, call);
  }

  private static boolean givesUnneededValue(Instruction at) {
    return at.node instanceof MethodInsnNode call
        && !call.desc.endsWith(")V")
        && !at.discarded
        && !at.valueNeeded
        && !at.invocations.isEmpty();
  }

  private boolean writesWhatIsRead(Instruction at, MethodInsnNode call) {
    if (LibraryModel.feedsConsumer(call) && at.objects(0).get(heap.unknown)) {
      return true;
    }
    for (int i = 0; i < at.operands.size() && !isConstructorCall(at); i++) {
      if (classes.changes(call, i) && at.objects(i).intersects(objectsRead)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the instruction must stay whenever its method runs. */
  private boolean isRequired(Instruction at) {
    if (at.method.indivisible || at.opcode() == Opcodes.ATHROW || exceptions.isCheck(at)) {
      return true;
    } else if (at.opcode() == Opcodes.PUTFIELD) {
      return !isNodeAccess(at) && isRead((FieldInsnNode) at.node);
    } else if (isConstructorCall(at)) {
      return isOnThis(at) || at.operands.get(0).stream().anyMatch(made -> made.kept);
    }
    // A loop that never ends decides the outcome too.
    int index = at.method.node.instructions.indexOf(at.node);
    return !at.method.flow.canExit(index) && at.method.flow.isBranch(index);
  }

  /** Keeps what a kept instruction needs. */
  private void follow(Instruction at) {
    at.controllers.forEach(this::keep);
    int opcode = at.opcode();
    if (makesLambda(at)) {
      passArguments(at, at.invocations.get(0));
    } else if (at.node instanceof MethodInsnNode || opcode == Opcodes.INVOKEDYNAMIC) {
      followCall(at);
    } else if (opcode < Opcodes.IRETURN || opcode > Opcodes.RETURN || at.valueNeeded) {
      for (int i = 0; i < at.operands.size(); i++) {
        need(at, i);
      }
      if (opcode == Opcodes.GETFIELD && isNodeAccess(at)) {
        read(at.objects(0));
      } else if (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC) {
        changed |= fieldsRead.add(classes.fieldKey((FieldInsnNode) at.node));
      } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
        read(at.objects(0));
      }
    }
  }

  private void followCall(Instruction at) {
    if (at.opcode() != Opcodes.INVOKESTATIC && at.opcode() != Opcodes.INVOKEDYNAMIC) {
      need(at, 0);
    }
    for (Instruction.Invocation invocation : at.invocations) {
      enter(invocation.target(), at.valueNeeded);
      passArguments(at, invocation);
    }
    if (at.runsLibrary || at.invocations.isEmpty()) {
      followLibraryCall(at);
    }
  }

  private void followLibraryCall(Instruction at) {
    for (int i = 0; i < at.operands.size(); i++) {
      if (!isUnreadMessage(at, i)) {
        need(at, i);
      }
    }
    for (MethodGraph callback : at.callbacks) {
      enter(callback, true);
    }
    changed |= fieldsRead.addAll(LibraryCallFlow.recordFields(at));
    if (at.node instanceof MethodInsnNode call && isConstructorCall(at)) {
      for (int i = 1; i < at.operands.size() && LibraryModel.inspectsArguments(call); i++) {
        read(heap.withContents(at.objects(i)));
      }
    } else if (!(at.node instanceof MethodInsnNode call) || LibraryModel.inspectsArguments(call)) {
      read(LibraryCallFlow.inspectedBy(at, heap));
    }
  }

  /** Whether the operand is the text of an exception or a null check that nothing looks at. */
  private boolean isUnreadMessage(Instruction at, int operand) {
    if (operand != 1 || !(at.node instanceof MethodInsnNode call)) {
      return false;
    } else if (LibraryModel.isNullCheck(call)) {
      return call.desc.endsWith("Ljava/lang/String;)Ljava/lang/Object;");
    }
    return isConstructorCall(at)
        && call.desc.startsWith("(Ljava/lang/String;")
        && LibraryModel.isThrowable(call.owner)
        && !at.objects(0).intersects(objectsRead);
  }

  private void passArguments(Instruction at, Instruction.Invocation invocation) {
    MethodGraph target = invocation.target();
    for (int i = invocation.firstOperand(); i < at.operands.size(); i++) {
      int parameter = i + invocation.shift();
      // A lambda that captures this cannot be called without it.
      boolean isThis = parameter == 0 && (target.node.access & Opcodes.ACC_STATIC) == 0;
      if (isThis || target.parameters.get(parameter).kept) {
        need(at, i);
      }
    }
  }

  private void enter(MethodGraph method, boolean resultNeeded) {
    changed |= !method.entered;
    method.entered = true;
    if (resultNeeded) {
      method.returns.forEach(this::needValue);
    }
  }

  private void need(Instruction user, int operand) {
    user.operands.get(operand).forEach(this::needValue);
  }

  private void needValue(Instruction producer) {
    if (!producer.valueNeeded) {
      producer.valueNeeded = true;
      producer.kept = true;
      changed = true;
      pending.add(producer);
    }
  }

  /** Tells whether the instruction is newly kept. */
  private boolean keep(Instruction at) {
    if (at.kept) {
      return false;
    }
    at.kept = true;
    changed = true;
    return pending.add(at);
  }

  private void read(BitSet objects) {
    int before = objectsRead.cardinality();
    objectsRead.or(objects);
    changed |= objectsRead.cardinality() > before;
  }

  private boolean isNodeAccess(Instruction at) {
    return at.node instanceof FieldInsnNode field && classes.isInstructors(field);
  }

  private boolean isRead(FieldInsnNode field) {
    return fieldsRead.contains(classes.fieldKey(field)) || classes.find(field.owner) == null;
  }

  /** A constructor's writes to its own object matter only to those who use that object. */
  private static boolean initializesThis(Instruction at) {
    return at.opcode() == Opcodes.PUTFIELD && isOnThis(at);
  }

  private static boolean isOnThis(Instruction at) {
    Instruction receiver = at.operands.get(0).get(0);
    return at.method.isConstructor()
        && receiver.opcode() == Opcodes.ALOAD
        && receiver.operands.get(0).contains(at.method.parameters.get(0));
  }

  private static boolean makesLambda(Instruction at) {
    return at.node instanceof InvokeDynamicInsnNode site && PointsToAnalysis.isLambda(site);
  }

  private static boolean isConstructorCall(Instruction at) {
    return at.node instanceof MethodInsnNode call && call.name.equals(StudentClasses.CONSTRUCTOR);
  }
}
