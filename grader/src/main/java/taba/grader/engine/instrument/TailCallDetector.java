package taba.grader.engine.instrument;

import org.objectweb.asm.Opcodes;

/** Tells whether a method, after a call, does nothing but return that call's result. */
final class TailCallDetector {
  private static final int PATIENCE = 16;

  /** What is known of the value on top of the stack. */
  private enum Value {
    RESULT,
    /** The result was a boolean and has been tested; its copy is yet to be pushed. */
    TESTED_TRUE,
    TESTED_FALSE
  }

  private TailCallDetector() {}

  static boolean isTail(MethodAnalysis survey, int call) {
    return returns(survey, call + 1, Value.RESULT, PATIENCE);
  }

  private static boolean returns(MethodAnalysis survey, int at, Value value, int patience) {
    if (at >= survey.ops.size() || patience == 0) {
      return false;
    }
    MethodAnalysis.Op op = survey.ops.get(at);
    int left = patience - 1;
    if (op.opcode == Opcodes.GOTO) {
      return returns(survey, survey.position(op.targets.get(0)), value, left);
    }
    if (value != Value.RESULT) {
      int same = value == Value.TESTED_TRUE ? Opcodes.ICONST_1 : Opcodes.ICONST_0;
      return op.opcode == same && returns(survey, at + 1, Value.RESULT, left);
    }
    if (op.opcode == Opcodes.IFEQ || op.opcode == Opcodes.IFNE) {
      // This is how `a && visit(…)` compiles.
      boolean jumpsIfTrue = op.opcode == Opcodes.IFNE;
      int target = survey.position(op.targets.get(0));
      return returns(survey, jumpsIfTrue ? target : at + 1, Value.TESTED_TRUE, left)
          && returns(survey, jumpsIfTrue ? at + 1 : target, Value.TESTED_FALSE, left);
    }
    if (op.opcode >= Opcodes.ISTORE && op.opcode <= Opcodes.ASTORE) {
      int load = afterJumps(survey, at + 1);
      MethodAnalysis.Op next = survey.ops.get(load);
      return next.opcode == op.opcode - Opcodes.ISTORE + Opcodes.ILOAD
          && next.variable == op.variable
          && returns(survey, load + 1, value, left);
    }
    if (op.opcode == Opcodes.CHECKCAST || op.converts) {
      return returns(survey, at + 1, value, left);
    }
    return op.opcode >= Opcodes.IRETURN && op.opcode <= Opcodes.RETURN;
  }

  private static int afterJumps(MethodAnalysis survey, int start) {
    int at = Math.min(start, survey.ops.size() - 1);
    for (int left = PATIENCE; left > 0 && survey.ops.get(at).opcode == Opcodes.GOTO; left--) {
      at = survey.position(survey.ops.get(at).targets.get(0));
    }
    return at;
  }
}
