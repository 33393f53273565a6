package taba.grader.engine.instrument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Finds the heads of a method's loops by following its control flow. A backward jump does not tell:
 * javac tests at the top of a loop, and Eclipse jumps to a test at the bottom.
 */
final class LoopFinder {
  private record Visit(int instruction, Iterator<Integer> successors) {}

  private LoopFinder() {}

  /** The instructions that can be reached again from themselves; every cycle has one of them. */
  static BitSet heads(MethodAnalysis survey) {
    BitSet heads = new BitSet();
    if (!goesBackward(survey)) {
      return heads;
    }
    BitSet seen = new BitSet();
    BitSet open = new BitSet();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(survey.ops.size(), List.of(0).iterator()));
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (!visit.successors().hasNext()) {
        open.clear(path.pop().instruction());
        continue;
      }
      int next = visit.successors().next();
      if (open.get(next)) {
        heads.set(next, !triesNextCase(survey, next));
      } else if (!seen.get(next) && next < survey.ops.size()) {
        seen.set(next);
        open.set(next);
        path.push(new Visit(next, successors(survey, next).iterator()));
      }
    }
    return heads;
  }

  /** After a guard fails, a pattern switch jumps back to load its two operands again. */
  private static boolean triesNextCase(MethodAnalysis survey, int head) {
    return head + 2 < survey.ops.size() && survey.ops.get(head + 2).matches;
  }

  private static boolean goesBackward(MethodAnalysis survey) {
    for (int at = 0; at < survey.ops.size(); at++) {
      for (Label target : survey.ops.get(at).targets) {
        if (survey.position(target) <= at) {
          return true;
        }
      }
    }
    for (MethodAnalysis.Handler handler : survey.handlers) {
      if (survey.position(handler.code()) < survey.position(handler.start())) {
        return true;
      }
    }
    return false;
  }

  private static List<Integer> successors(MethodAnalysis survey, int at) {
    MethodAnalysis.Op op = survey.ops.get(at);
    List<Integer> successors = new ArrayList<>();
    if (op.fallsThrough()) {
      successors.add(at + 1);
    }
    for (Label target : op.targets) {
      successors.add(survey.position(target));
    }
    for (MethodAnalysis.Handler handler : survey.handlers) {
      int start = survey.position(handler.start());
      int code = survey.position(handler.code());
      // javac lets a finally block's first instructions handle their own exceptions: no loop.
      boolean ownHandler = start <= code && code <= at;
      if (start <= at && at < survey.position(handler.end()) && !ownHandler) {
        successors.add(code);
      }
    }
    return successors;
  }
}
