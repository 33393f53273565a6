package taba.grader.engine.repair;

import java.util.List;
import org.objectweb.asm.tree.LabelNode;

/** The place just before or after an instruction, with the types that the verifier has there. */
final class CodePoint {
  /** One for each slot, so a long is followed by TOP. */
  final List<Object> locals;

  /** One for each value. */
  final List<Object> stack;

  final LabelNode label = new LabelNode();

  CodePoint(List<Object> locals, List<Object> stack) {
    this.locals = locals;
    this.stack = stack;
  }
}
