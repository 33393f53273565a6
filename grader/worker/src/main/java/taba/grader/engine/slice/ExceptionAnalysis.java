package taba.grader.engine.slice;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Finds the instructions that bear on the answer by throwing. Points-to sets must be complete. */
final class ExceptionAnalysis {
  private static final String NO_SUCH_ELEMENT = "java/util/NoSuchElementException";

  private final StudentClasses classes;
  private final AbstractHeap heap;
  private final Set<String> caughtTypes = new HashSet<>();
  private final boolean catchesEmptyList;

  ExceptionAnalysis(StudentClasses classes, AbstractHeap heap, boolean cautious) {
    this.classes = classes;
    this.heap = heap;
    for (MethodGraph method : classes.reached()) {
      for (TryCatchBlockNode handler : method.node.tryCatchBlocks) {
        if (handler.type != null) {
          caughtTypes.add(handler.type);
        }
      }
    }
    this.catchesEmptyList = cautious && isCaught(NO_SUCH_ELEMENT);
    findThrowingMethods();
  }

  /** Whether the instruction may throw to a handler of the student's, and so acts as a jump. */
  boolean mayBeCaught(Instruction at) {
    if (at.opcode() == Opcodes.ATHROW) {
      return !caughtTypes.isEmpty()
          && isOwnThrow(at)
          && at.objects(0).stream().anyMatch(thrown -> isCaught(heap.get(thrown).type));
    }
    return catchesEmptyList && at.runsLibrary && isAccessor(at);
  }

  /**
   * Whether it is a call made only to see that it does not throw. A validation pass can change the
   * outcome, so it stays. A helper that is called for its text does not stay for its default case.
   */
  boolean isCheck(Instruction at) {
    if (!(at.node instanceof MethodInsnNode call) || !(call.desc.endsWith(")V") || at.discarded)) {
      return false;
    }
    return callsThrowingMethod(at)
        || isNullCheck(at)
        || (at.discarded && at.runsLibrary && isAccessor(at));
  }

  /** Such as head, tail or orElseThrow, which throw when there is nothing to give. */
  private static boolean isAccessor(Instruction at) {
    return at.node instanceof MethodInsnNode call
        && call.getOpcode() != Opcodes.INVOKESTATIC
        && (call.name.equals("orElseThrow")
            || (call.owner.startsWith("taba/api/")
                && (call.name.equals("head") || call.name.equals("tail"))));
  }

  private void findThrowingMethods() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (MethodGraph method : classes.reached()) {
        if (!method.mayThrow && method.instructions.stream().anyMatch(this::mayThrow)) {
          method.mayThrow = true;
          changed = true;
        }
      }
    }
  }

  private boolean mayThrow(Instruction at) {
    return at.opcode() == Opcodes.ATHROW ? isOwnThrow(at) : isCheck(at) || isNullCheck(at);
  }

  /** A call of requireNonNull that the student wrote. Compilers put theirs after a DUP. */
  private static boolean isNullCheck(Instruction at) {
    return at.node instanceof MethodInsnNode call
        && LibraryModel.isNullCheck(call)
        && call.getPrevious().getOpcode() != Opcodes.DUP;
  }

  private static boolean callsThrowingMethod(Instruction at) {
    return at.invocations.stream().anyMatch(invocation -> invocation.target().mayThrow)
        || at.callbacks.stream().anyMatch(callback -> callback.mayThrow);
  }

  /** Whether the student wrote the throw, and it does not merely pass on what was caught. */
  private boolean isOwnThrow(Instruction at) {
    BitSet thrown = at.objects(0);
    return !isRethrow(at.operands.get(0), at.method, new HashSet<>())
        && !thrown.stream().allMatch(i -> LibraryModel.isCompilersException(heap.get(i).type));
  }

  private static boolean isRethrow(
      List<Instruction> producers, MethodGraph method, Set<Instruction> seen) {
    for (Instruction producer : producers) {
      boolean copies = producer.opcode() == Opcodes.ALOAD || producer.opcode() == Opcodes.ASTORE;
      boolean passedOn =
          copies
              ? !seen.add(producer) || isRethrow(producer.operands.get(0), method, seen)
              : method.caught.contains(producer);
      if (!passedOn) {
        return false;
      }
    }
    return true;
  }

  private boolean isCaught(String type) {
    for (String ancestor : classes.ancestors(type)) {
      for (String caught : caughtTypes) {
        if (type.isEmpty() || ancestor.equals(caught) || LibraryModel.isSubtype(ancestor, caught)) {
          return true;
        }
      }
    }
    return false;
  }
}
