package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.FLOAT;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LONG;
import static org.objectweb.asm.Opcodes.LXOR;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.instrument.bytecode.ControlFlow;

/** A method's instructions as expressions, found in one pass that follows its stack map frames. */
final class DecodedMethod {
  record Variable(int slot, String name, Type type) {}

  private static final CodePoint UNREACHED = new CodePoint(List.of(), List.of());

  final ClassNode owner;
  final MethodNode method;

  /** One for each instruction that can be reached, in order. */
  final List<Expression> expressions = new ArrayList<>();

  private final Map<LabelNode, List<Expression>> stackAtTarget = new HashMap<>();

  /** The verifier takes a boolean for an int, so this is what was last stored in each slot. */
  private final Map<Integer, Type> stored = new HashMap<>();

  /** What was last put in each slot, to stand for a variable that the compiler has added. */
  private final Map<Integer, String> contents = new HashMap<>();

  private final int parameterSlots;
  private List<Expression> stack = new ArrayList<>();

  /** The class must have been read with its frames expanded. */
  DecodedMethod(ClassNode owner, MethodNode method) {
    this.owner = owner;
    this.method = method;
    int slot = isStatic() ? 0 : 1;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      stored.put(slot, parameter);
      slot += parameter.getSize();
    }
    parameterSlots = slot;
    for (AbstractInsnNode node : method.instructions.toArray()) {
      if (node.getOpcode() == NEW) {
        // A frame names an object under construction by a label.
        method.instructions.insertBefore(node, new LabelNode());
      }
    }
    decode();
  }

  boolean isStatic() {
    return (method.access & ACC_STATIC) != 0;
  }

  private void decode() {
    var verifier = new AnalyzerAdapter(owner.name, method.access, method.name, method.desc, null);
    int line = 0;
    List<Expression> jumpedWith = null;
    for (AbstractInsnNode node : method.instructions) {
      CodePoint before = node.getOpcode() < 0 ? UNREACHED : point(verifier);
      boolean reached = verifier.stack != null;
      node.accept(verifier);
      if (node instanceof LineNumberNode number) {
        line = number.line;
      } else if (node instanceof LabelNode label) {
        jumpedWith = stackAtTarget.getOrDefault(label, jumpedWith);
      } else if (node instanceof FrameNode) {
        join(node, reached, jumpedWith, point(verifier));
      } else if (reached) {
        jumpedWith = null;
        execute(node, line, before, point(verifier));
      }
    }
  }

  private static CodePoint point(AnalyzerAdapter verifier) {
    return verifier.stack == null
        ? UNREACHED
        : new CodePoint(List.copyOf(verifier.locals), values(verifier.stack));
  }

  /** One type for each value, as a frame lists them. */
  static List<Object> values(List<Object> slots) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      values.add(slots.get(i));
      i += LONG.equals(slots.get(i)) || DOUBLE.equals(slots.get(i)) ? 1 : 0;
    }
    return values;
  }

  private void join(
      AbstractInsnNode frame, boolean fellIn, @Nullable List<Expression> jumped, CodePoint at) {
    if (!fellIn) {
      stack = jumped == null ? new ArrayList<>() : new ArrayList<>(jumped);
    }
    int top = at.stack.size() - 1;
    if (stack.size() != at.stack.size()) {
      forget(frame, at);
    } else if (top >= 0 && jumped != null && jumped.size() == stack.size()) {
      Expression first = jumped.get(top);
      Expression second = stack.get(top);
      if (!first.equals(second)) {
        Expression either = unknown(frame, at, top);
        either.branches = List.of(first, second);
        if (first.opcode() == ICONST_1 && second.opcode() == ICONST_0) {
          first.implicit = true;
          second.implicit = true;
          either.type = Type.BOOLEAN_TYPE;
        }
        stack.set(top, either);
      }
    }
  }

  private void forget(AbstractInsnNode node, CodePoint at) {
    stack = new ArrayList<>();
    for (int i = 0; i < at.stack.size(); i++) {
      stack.add(unknown(node, at, i));
    }
  }

  private static Expression unknown(AbstractInsnNode node, CodePoint at, int depth) {
    Expression value = new Expression(node, 0, at, at, List.of());
    value.type = typeOf(at.stack.get(depth));
    return value;
  }

  private void execute(AbstractInsnNode node, int line, CodePoint before, CodePoint after) {
    int count = operandCount(node);
    boolean known = count >= 0 && count <= stack.size();
    List<Expression> taken = stack.subList(stack.size() - (known ? count : 0), stack.size());
    Expression made = new Expression(node, line, before, after, List.copyOf(taken));
    taken.clear();
    expressions.add(made);
    if (node instanceof JumpInsnNode jump) {
      stackAtTarget.put(jump.label, List.copyOf(stack));
    }
    made.operands.forEach(operand -> operand.consumer = made);
    if (node instanceof MethodInsnNode call && call.name.equals("<init>") && !stack.isEmpty()) {
      stack.remove(stack.size() - 1);
    }
    if (known && after.stack.size() == stack.size() + 1) {
      made.type = resultType(made);
      stack.add(made);
    } else if (!known || after.stack.size() != stack.size()) {
      forget(node, after);
    }
    boolean leaf = node.getOpcode() != DUP && node.getOpcode() != NEW && known;
    made.start = made.operands.isEmpty() ? (leaf ? before : null) : made.operands.get(0).start;
    tellOperands(made);
    made.text =
        made.isVariable()
            ? nameOf(((VarInsnNode) node).var, node)
            : ExpressionText.of(made, owner.name);
  }

  private Type resultType(Expression made) {
    Type verified = typeOf(made.after.stack.get(stack.size()));
    if (!verified.equals(Type.INT_TYPE)) {
      return verified;
    } else if (made.instruction instanceof MethodInsnNode call) {
      return Type.getReturnType(call.desc);
    } else if (made.instruction instanceof FieldInsnNode field) {
      return Type.getType(field.desc);
    } else if (made.instruction instanceof VarInsnNode load) {
      return intType(load.var, load);
    }
    boolean logical =
        made.opcode() >= IAND
            && made.opcode() <= IXOR
            && made.operands.get(0).type.equals(Type.BOOLEAN_TYPE);
    return logical || made.opcode() == INSTANCEOF || made.opcode() == BALOAD
        ? Type.BOOLEAN_TYPE
        : verified;
  }

  private void tellOperands(Expression made) {
    List<Expression> operands = made.operands;
    if (operands.isEmpty()) {
      return;
    }
    Expression top = operands.get(operands.size() - 1);
    if (made.instruction instanceof MethodInsnNode call) {
      Type[] types = Type.getArgumentTypes(call.desc);
      for (int i = 0; i < types.length; i++) {
        operands.get(operands.size() - types.length + i).want(types[i]);
      }
    } else if (made.opcode() == PUTFIELD || made.opcode() == PUTSTATIC) {
      top.want(Type.getType(((FieldInsnNode) made.instruction).desc));
    } else if (ControlFlow.returns(made.instruction)) {
      top.want(Type.getReturnType(method.desc));
    } else if (made.opcode() == BASTORE) {
      top.want(Type.BOOLEAN_TYPE);
    } else if (made.opcode() == ASTORE) {
      contents.put(((VarInsnNode) made.instruction).var, top.text);
    } else if (made.opcode() == ISTORE) {
      int slot = ((VarInsnNode) made.instruction).var;
      stored.put(slot, top.type);
      AbstractInsnNode next = ControlFlow.following(made.instruction);
      top.want(intType(slot, next == null ? made.instruction : next));
    }
  }

  /** Negative for an instruction that shuffles the stack. */
  private static int operandCount(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (node instanceof MethodInsnNode call) {
      return Type.getArgumentCount(call.desc) + (opcode == INVOKESTATIC ? 0 : 1);
    } else if (node instanceof InvokeDynamicInsnNode call) {
      return Type.getArgumentCount(call.desc);
    } else if ((opcode > DUP && opcode <= SWAP) || opcode == MULTIANEWARRAY) {
      return -1;
    } else if (opcode >= IASTORE && opcode <= SASTORE) {
      return 3;
    } else if ((opcode >= IALOAD && opcode <= SALOAD)
        || (opcode >= IADD && opcode <= DREM)
        || (opcode >= ISHL && opcode <= LXOR)
        || (opcode >= LCMP && opcode <= DCMPG)
        || (opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE)
        || opcode == PUTFIELD) {
      return 2;
    }
    return switch (opcode) {
      case DUP, IINC, GOTO, RETURN, GETSTATIC, NEW -> 0;
      default -> opcode <= ALOAD ? 0 : 1;
    };
  }

  private static Type typeOf(Object verified) {
    if (verified instanceof String name) {
      return Type.getObjectType(name);
    } else if (INTEGER.equals(verified)) {
      return Type.INT_TYPE;
    } else if (LONG.equals(verified)) {
      return Type.LONG_TYPE;
    } else if (FLOAT.equals(verified)) {
      return Type.FLOAT_TYPE;
    }
    return DOUBLE.equals(verified) ? Type.DOUBLE_TYPE : Expression.UNUSABLE;
  }

  private Type intType(int slot, AbstractInsnNode at) {
    LocalVariableNode declared = ControlFlow.variableAt(method, slot, at);
    Type type =
        declared == null ? stored.getOrDefault(slot, Type.INT_TYPE) : Type.getType(declared.desc);
    return type.equals(Type.BOOLEAN_TYPE) ? type : Type.INT_TYPE;
  }

  /** Whether the expression is a variable other than a parameter, which no other one reads. */
  boolean isOnlyUseOfALocal(Expression use) {
    if (!(use.instruction instanceof VarInsnNode load) || load.var < parameterSlots) {
      return false;
    }
    for (Expression other : expressions) {
      if (other.isVariable()
          && !other.equals(use)
          && other.text.equals(use.text)
          && (other.consumer == null || other.consumer.opcode() != INVOKEDYNAMIC)) {
        return false;
      }
    }
    return true;
  }

  /** A class that was compiled without -g has no names. */
  String nameOf(int slot, AbstractInsnNode at) {
    LocalVariableNode declared = ControlFlow.variableAt(method, slot, at);
    int first = isStatic() ? 0 : 1;
    if (declared != null) {
      return declared.name;
    } else if (slot < first) {
      return "this";
    } else if (!method.localVariables.isEmpty()) {
      return contents.getOrDefault(slot, "…");
    }
    return slot < parameterSlots
        ? "<parameter " + (slot - first + 1) + ">"
        : "<variable " + (slot - parameterSlots + 1) + ">";
  }

  /** The variables that have a value before this expression's instruction, other than this. */
  List<Variable> variablesAt(Expression at) {
    List<Variable> variables = new ArrayList<>();
    for (int slot = isStatic() ? 0 : 1; slot < at.before.locals.size(); slot++) {
      Type type = typeOf(at.before.locals.get(slot));
      if (!type.equals(Expression.UNUSABLE)
          && (method.localVariables.isEmpty()
              || ControlFlow.variableAt(method, slot, at.instruction) != null)) {
        Type exact = type.equals(Type.INT_TYPE) ? intType(slot, at.instruction) : type;
        variables.add(new Variable(slot, nameOf(slot, at.instruction), exact));
      }
    }
    return variables;
  }
}
