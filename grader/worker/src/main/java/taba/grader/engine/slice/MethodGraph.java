package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The dependence graph of one of the student's methods, and what the analyses know of it. */
final class MethodGraph {
  final ClassNode owner;
  final MethodNode node;

  /** The receiver comes first, if there is one. */
  final List<Instruction> parameters = new ArrayList<>();

  /** The instructions that can be reached, in the order of the code. */
  final List<Instruction> instructions = new ArrayList<>();

  final List<Instruction> returns = new ArrayList<>();

  /** One for each handler: the exception that it catches. */
  final List<Instruction> caught = new ArrayList<>(0);

  /** The objects that it may return. */
  final BitSet results = new BitSet();

  final FlowGraph flow;

  /** Whether all of it stays once it is entered, since the JDK reads what it makes. */
  boolean indivisible;

  /** Whether the slice calls it. */
  boolean entered;

  /** Whether running it may change something that the answer depends on. */
  boolean hasEffect;

  /** Whether it may throw an exception that the student wrote. */
  boolean mayThrow;

  MethodGraph(ClassNode owner, MethodNode node) {
    this.owner = owner;
    this.node = node;
    this.flow = new FlowGraph(node.instructions.size());
  }

  boolean isConstructor() {
    return node.name.equals(StudentClasses.CONSTRUCTOR);
  }
}
