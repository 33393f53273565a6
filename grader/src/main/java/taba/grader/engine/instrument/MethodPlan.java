package taba.grader.engine.instrument;

import java.util.BitSet;
import org.objectweb.asm.Opcodes;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.recording.SiteTable;

/**
 * What the rewriters of one method share.
 *
 * @param applies whether entering it applies the object in its first local variable
 */
record MethodPlan(
    ClassOutline owner,
    int access,
    String name,
    String descriptor,
    MethodAnalysis survey,
    BitSet loopHeads,
    Routine routine,
    boolean applies,
    SiteTable sites) {

  boolean isStatic() {
    return (access & Opcodes.ACC_STATIC) != 0;
  }

  boolean isConstructor() {
    return name.equals(InternalNames.CONSTRUCTOR);
  }

  /** A method that cannot be part of a cycle, such as an accessor, needs no entry or exit probe. */
  boolean isFramed() {
    boolean onward = routine.kind().isApi() ? survey.dispatches : survey.calls;
    return onward || applies || !loopHeads.isEmpty() || !survey.handlers.isEmpty();
  }

  /** The local variable that holds the depth at which the method was entered. */
  int depthVariable() {
    return survey.maxLocals;
  }

  /** The first of the local variables that a probe may use between two instructions. */
  int scratchVariable() {
    return survey.maxLocals + 1;
  }

  int site(int line, ProbeSite.Use use) {
    return sites.add(new ProbeSite(routine, line, use));
  }
}
