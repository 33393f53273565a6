package taba.grader.engine.instrument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import taba.grader.engine.instrument.bytecode.ControlFlow;

/**
 * Finds the heads of a method's loops by following its control flow. A backward jump does not tell:
 * javac tests at the top of a loop, and Eclipse jumps to a test at the bottom.
 */
final class LoopFinder {
  private record Visit(AbstractInsnNode instruction, Iterator<AbstractInsnNode> successors) {}

  private LoopFinder() {}

  /** The instructions that can be reached again from themselves; every cycle has one of them. */
  static Set<AbstractInsnNode> heads(MethodNode method) {
    AbstractInsnNode first = ControlFlow.instructionAt(method.instructions.getFirst());
    if (first == null || !goesBackward(method)) {
      return Set.of();
    }
    Set<AbstractInsnNode> heads = new HashSet<>();
    Set<AbstractInsnNode> seen = new HashSet<>(Set.of(first));
    Set<AbstractInsnNode> onPath = new HashSet<>(seen);
    Deque<Visit> path = new ArrayDeque<>(List.of(visit(method, first)));
    while (!path.isEmpty()) {
      if (!path.element().successors().hasNext()) {
        onPath.remove(path.pop().instruction());
        continue;
      }
      AbstractInsnNode next = ControlFlow.instructionAt(path.element().successors().next());
      if (next != null && seen.add(next)) {
        onPath.add(next);
        path.push(visit(method, next));
      } else if (next != null && onPath.contains(next) && !triesNextCase(next)) {
        heads.add(next);
      }
    }
    return heads;
  }

  /**
   * After a guard fails, a pattern switch jumps back to choose again. javac loads the two operands
   * after the jump, and Eclipse before it.
   */
  private static boolean triesNextCase(AbstractInsnNode head) {
    return choosesCase(head) || choosesCase(ControlFlow.following(ControlFlow.following(head)));
  }

  private static boolean choosesCase(@Nullable AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call && call.name.startsWith(PatternSwitch.METHOD);
  }

  private static boolean goesBackward(MethodNode method) {
    InsnList code = method.instructions;
    for (AbstractInsnNode instruction : code) {
      for (LabelNode target : ControlFlow.jumpTargets(instruction)) {
        if (code.indexOf(target) < code.indexOf(instruction)) {
          return true;
        }
      }
    }
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (code.indexOf(block.handler) < code.indexOf(block.start)) {
        return true;
      }
    }
    return false;
  }

  private static Visit visit(MethodNode method, AbstractInsnNode instruction) {
    List<AbstractInsnNode> successors = new ArrayList<>(ControlFlow.jumpTargets(instruction));
    if (ControlFlow.fallsThrough(instruction)) {
      successors.add(0, instruction.getNext());
    }
    InsnList code = method.instructions;
    int at = code.indexOf(instruction);
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      int start = code.indexOf(block.start);
      int handler = code.indexOf(block.handler);
      // javac lets a finally block's first instructions handle their own exceptions: no loop.
      boolean ownHandler = start <= handler && handler <= at;
      if (start <= at && at < code.indexOf(block.end) && !ownHandler) {
        successors.add(block.handler);
      }
    }
    return new Visit(instruction, successors.iterator());
  }
}
