package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;

/** A node of the dependence graph: one bytecode instruction, or one parameter of a method. */
final class Instruction {
  final MethodGraph method;
  final AbstractInsnNode node;

  /** For each value that it takes, the instructions that may have produced that value. */
  final List<List<Instruction>> operands = new ArrayList<>(2);

  /** The branches that decide whether it runs. */
  final List<Instruction> controllers = new ArrayList<>(1);

  /** The numbers of the {@link AbstractObject}s that its value may be. */
  final BitSet pointsTo = new BitSet();

  /** For a call, the student's methods that it may run directly. */
  final List<Invocation> invocations = new ArrayList<>(0);

  /** For a library call, the student's methods that the library may call back. */
  final List<MethodGraph> callbacks = new ArrayList<>(0);

  /** Whether it may run code of the JDK or the API. */
  boolean runsLibrary;

  /** Whether it stays in the slice. */
  boolean kept;

  /** Whether the answer depends on the value that it produces. */
  boolean valueNeeded;

  /** Whether its value is thrown away at once. */
  boolean discarded;

  /**
   * One method that a call may run.
   *
   * @param shift what to add to the index of an operand to get that of its parameter
   * @param viaLambda whether the first operand is a lambda, and so is not passed on
   */
  record Invocation(MethodGraph target, int shift, boolean viaLambda) {
    int firstOperand() {
      return viaLambda ? 1 : 0;
    }
  }

  Instruction(MethodGraph method, AbstractInsnNode node) {
    this.method = method;
    this.node = node;
  }

  int opcode() {
    return node.getOpcode();
  }

  /** The objects that an operand may be. The caller must not change the set. */
  BitSet objects(int operand) {
    List<Instruction> producers = operands.get(operand);
    if (producers.size() == 1) {
      return producers.get(0).pointsTo;
    }
    BitSet objects = new BitSet();
    for (Instruction producer : producers) {
      objects.or(producer.pointsTo);
    }
    return objects;
  }
}
