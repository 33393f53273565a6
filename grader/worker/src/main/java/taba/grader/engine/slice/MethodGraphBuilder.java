package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Builds a {@link MethodGraph} by having ASM trace each value back to where it is produced. */
final class MethodGraphBuilder extends SourceInterpreter {
  private final MethodGraph graph;
  private final IdentityHashMap<AbstractInsnNode, Instruction> instructions =
      new IdentityHashMap<>();
  private final IdentityHashMap<AbstractInsnNode, List<? extends SourceValue>> operands =
      new IdentityHashMap<>();
  private final IdentityHashMap<TryCatchBlockNode, SourceValue> exceptions =
      new IdentityHashMap<>(2);

  private MethodGraphBuilder(MethodGraph graph) {
    super(Opcodes.ASM9);
    this.graph = graph;
  }

  static MethodGraph build(ClassNode owner, MethodNode method) {
    MethodGraphBuilder builder = new MethodGraphBuilder(new MethodGraph(owner, method));
    Analyzer<SourceValue> analyzer =
        new Analyzer<>(builder) {
          @Override
          protected void newControlFlowEdge(int from, int to) {
            builder.graph.flow.addEdge(from, to);
          }
        };
    try {
      return builder.link(analyzer.analyze(owner.name, method));
    } catch (AnalyzerException e) {
      throw new UnsliceableException(owner.name + "." + method.name + " is malformed", e);
    }
  }

  private MethodGraph link(Frame<SourceValue>[] frames) {
    AbstractInsnNode[] code = graph.node.instructions.toArray();
    for (int at = 0; at < code.length; at++) {
      if (frames[at] != null && code[at].getOpcode() >= 0) {
        add(instruction(code[at]), at);
      }
    }
    graph.flow.finish();
    for (int at = 0; at < code.length; at++) {
      if (graph.flow.isBranch(at)) {
        Instruction branch = instruction(code[at]);
        graph.flow.forEachControlled(
            at,
            controlled -> {
              if (controlled < code.length && code[controlled].getOpcode() >= 0) {
                instruction(code[controlled]).controllers.add(branch);
              }
            });
      }
    }
    return graph;
  }

  private void add(Instruction instruction, int at) {
    graph.instructions.add(instruction);
    for (SourceValue value : operands.getOrDefault(instruction.node, List.of())) {
      List<Instruction> producers = new ArrayList<>(value.insns.size());
      for (AbstractInsnNode producer : value.insns) {
        producers.add(instruction(producer));
      }
      instruction.operands.add(producers);
    }
    AbstractInsnNode next = instruction.node.getNext();
    instruction.discarded = next != null && next.getOpcode() == Opcodes.POP;
    int opcode = instruction.opcode();
    if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      graph.returns.add(instruction);
      graph.flow.addExit(at);
    } else if (opcode == Opcodes.ATHROW) {
      graph.flow.addExit(at);
    }
  }

  private Instruction instruction(AbstractInsnNode node) {
    return instructions.computeIfAbsent(node, key -> new Instruction(graph, key));
  }

  /** A value that no instruction of the method produces. */
  private SourceValue given(int size, List<Instruction> kind) {
    AbstractInsnNode placeholder = new InsnNode(Opcodes.NOP);
    kind.add(instruction(placeholder));
    return new SourceValue(size, placeholder);
  }

  @Override
  public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
    return given(type.getSize(), graph.parameters);
  }

  @Override
  public SourceValue newExceptionValue(
      TryCatchBlockNode handler, Frame<SourceValue> frame, Type type) {
    return exceptions.computeIfAbsent(handler, key -> given(1, graph.caught));
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode node, SourceValue value) {
    if (node.getOpcode() >= Opcodes.DUP && node.getOpcode() <= Opcodes.SWAP) {
      return value;
    }
    operands.put(node, List.of(value));
    return super.copyOperation(node, value);
  }

  @Override
  public SourceValue unaryOperation(AbstractInsnNode node, SourceValue value) {
    operands.put(node, List.of(value));
    return super.unaryOperation(node, value);
  }

  @Override
  public SourceValue binaryOperation(AbstractInsnNode node, SourceValue one, SourceValue other) {
    operands.put(node, List.of(one, other));
    return super.binaryOperation(node, one, other);
  }

  @Override
  public SourceValue ternaryOperation(
      AbstractInsnNode node, SourceValue array, SourceValue index, SourceValue value) {
    operands.put(node, List.of(array, index, value));
    return super.ternaryOperation(node, array, index, value);
  }

  @Override
  public SourceValue naryOperation(AbstractInsnNode node, List<? extends SourceValue> values) {
    operands.put(node, values);
    return super.naryOperation(node, values);
  }
}
