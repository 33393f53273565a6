package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.instrument.bytecode.ControlFlow;
import taba.grader.engine.mutation.EditKind;
import taba.grader.engine.mutation.MutationOperators;
import taba.grader.engine.mutation.MutationOperators.Replacement;
import taba.grader.engine.repair.DecodedMethod.Variable;
import taba.grader.engine.repair.ValuesInScope.Candidate;

/** The edits that keep an instruction's operands, and do something else with them. */
final class OperationEdits {
  /** The library's methods that are mistaken for another of the same type. */
  private static final Map<String, String> OPPOSITES =
      opposites(
          "andThen compose, compose andThen, push addLast, addFirst addLast, addLast addFirst,"
              + " add offerFirst, offer offerFirst, pop removeLast, remove removeLast, poll pollLast,"
              + " removeFirst removeLast, removeLast removeFirst, pollFirst pollLast,"
              + " pollLast pollFirst, peek pop, peekFirst peekLast, peekLast peekFirst,"
              + " getFirst getLast, getLast getFirst, of ofNullable");

  /** By the name of the method of {@link EditHelpers} that does the same. */
  private static final Map<String, String> STAGES =
      new TreeMap<>(
          Map.of(
              "ifEmpty",
              ".filter(ConsList::isEmpty)",
              "unlessEmpty",
              ".filter(list -> !list.isEmpty())",
              "tail",
              ".map(ConsList::tail)"));

  private final EditableProgram program;
  private final DecodedMethod method;
  private final ValuesInScope scope;
  private final MutationOperators slips;
  private final EditList edits;

  OperationEdits(
      EditableProgram program, DecodedMethod method, ValuesInScope scope, EditList edits) {
    this.scope = scope;
    this.program = program;
    this.method = method;
    this.slips = new MutationOperators(method.method, program::type);
    this.edits = edits;
  }

  private static Map<String, String> opposites(String pairs) {
    Map<String, String> opposites = new HashMap<>();
    for (String pair : pairs.split(",", -1)) {
      String[] names = pair.strip().split(" ", -1);
      opposites.put(names[0], names[1]);
    }
    return opposites;
  }

  void offer(Expression made) {
    int opcode = made.opcode();
    for (Replacement slip : slips.replacementsOf(made.instruction)) {
      if (slip.mends() != null) {
        int cost = slip.mends() == EditKind.SURPLUS ? 4 : 2;
        String words = "write it with " + slip.change();
        edits.add(made, made.before, made.after, slip.mends(), cost, words, slip.code());
      }
    }
    if (made.instruction instanceof MethodInsnNode call && !ExpressionText.isConversion(made)) {
      swappedArguments(made, call);
      if (!call.name.equals("<init>")) {
        swappedElements(made, call);
        oneOperand(made);
        otherMethods(made, call);
        oneMoreStage(made);
      }
    } else if (opcode >= IADD && opcode <= DREM && made.operands.size() == 2) {
      oneOperand(made);
      otherOperators(made);
    } else if (opcode == GETFIELD && made.operands.size() == 1) {
      oneOperand(made);
    } else if (made.instruction instanceof IincInsnNode step) {
      String name = method.nameOf(step.var, step);
      for (int by : new TreeSet<>(List.of(-step.incr, step.incr - 1, step.incr + 1))) {
        String words = "change `" + name + "` by " + by + ", not by " + step.incr;
        edits.instead(
            made, EditKind.NUMBER, by == 0 ? 4 : 2, words, new IincInsnNode(step.var, by));
      }
      postfix(made, step, name);
    } else if ((opcode == POP || opcode == ISTORE || opcode == ASTORE)
        && made.operands.size() == 1) {
      otherVariables(made, made.operands.get(0));
      fields(made, made.operands.get(0));
    }
  }

  /** An n++ whose value is used, where n + 1 or ++n was meant. */
  private void postfix(Expression made, IincInsnNode step, String name) {
    if (step.getPrevious() instanceof VarInsnNode load
        && load.getOpcode() == ILOAD
        && load.var == step.var) {
      String sign = step.incr > 0 ? "+" : "-";
      AbstractInsnNode by = ValuesInScope.number(Type.INT_TYPE, step.incr);
      var add = new InsnNode(IADD);
      String old = name + sign + sign;
      edits.instead(
          made, EditKind.OPERATOR, 1, EditList.use(name + " " + sign + " 1", old), by, add);
      edits.instead(
          made, EditKind.OPERATOR, 1, EditList.use(sign + sign + name, old), step, by, add);
    }
  }

  private void swappedArguments(Expression made, MethodInsnNode call) {
    List<Expression> operands = made.operands;
    Type[] declared = Type.getArgumentTypes(call.desc);
    int first = operands.size() - declared.length;
    for (int i = 0; first >= 0 && i < declared.length; i++) {
      for (int j = i + 1; j < declared.length; j++) {
        if (!declared[i].equals(declared[j])) {
          continue;
        }
        List<AbstractInsnNode> code = edits.spill(made, first);
        for (int k = 0; k < declared.length; k++) {
          code.add(edits.reload(made, first + (k == i ? j : k == j ? i : k)));
        }
        code.add(call);
        String words = swap(operands.get(first + i), operands.get(first + j));
        edits.add(made, made.before, made.after, EditKind.ORDER, 1, words, code);
      }
    }
  }

  /** The a and b of cons(a, cons(b, rest)), which lie on the stack together at the inner call. */
  private void swappedElements(Expression outer, MethodInsnNode call) {
    Expression inner = outer.operands.size() == 2 ? outer.operands.get(1) : outer;
    if (!inner.equals(outer)
        && inner.instruction instanceof MethodInsnNode same
        && same.name.equals(call.name)
        && inner.operands.size() == 2) {
      Expression one = outer.operands.get(0);
      Expression other = inner.operands.get(0);
      if (one.type.equals(other.type) && one.type.getSize() == 1) {
        List<AbstractInsnNode> code = edits.spill(inner, 1);
        code.add(new InsnNode(SWAP));
        code.add(edits.reload(inner, 1));
        edits.add(inner, inner.before, inner.before, EditKind.ORDER, 2, swap(one, other), code);
      }
    }
  }

  private static String swap(Expression one, Expression other) {
    return "swap `" + one.text + "` and `" + other.text + "`";
  }

  /** Leaves out a tail(), a cons, a + 1 or a continuation, and keeps what it was applied to. */
  private void oneOperand(Expression made) {
    for (int i = 0; i < made.operands.size(); i++) {
      Expression kept = made.operands.get(i);
      boolean applied = made.type.equals(Expression.OBJECT) && kept.isReference() && i > 0;
      if (applied || program.fits(kept.type, made.type)) {
        List<AbstractInsnNode> code = edits.spill(made, 0);
        code.add(edits.reload(made, i));
        EditKind kind =
            made.operands.size() == 1 && made.opcode() != INVOKESTATIC
                ? EditKind.TOO_FAR
                : EditKind.SURPLUS;
        int cost = made.size() - kept.size() <= 2 ? 1 : 3;
        edits.add(made, made.before, made.after, kind, cost, EditList.use(kept.text, made), code);
      }
    }
  }

  private void otherOperators(Expression made) {
    for (int opcode : new int[] {IADD, ISUB, IMUL, IDIV, IREM}) {
      int other = made.type.getOpcode(opcode);
      if (other != made.opcode()) {
        String words = EditList.use(ExpressionText.binary(made, other), made.text);
        edits.instead(made, EditKind.OPERATOR, opcode <= ISUB ? 2 : 3, words, new InsnNode(other));
      }
    }
    if (made.opcode() == ISUB) {
      String words = "swap the two sides of `" + made.text + "`";
      edits.instead(made, EditKind.ORDER, 2, words, new InsnNode(SWAP), new InsnNode(ISUB));
    }
  }

  private void otherMethods(Expression made, MethodInsnNode call) {
    ClassNode owner = program.type(call.owner).orElse(null);
    String opposite = OPPOSITES.get(call.name);
    if (owner == null && opposite != null) {
      otherMethod(made, call, opposite);
    } else if (call.owner.equals("taba/api/ConsList") && call.name.startsWith("fold")) {
      String other = call.name.equals("foldLeft") ? "foldRight" : "foldLeft";
      String words = EditList.use(other, call.name) + ", and swap the function's two parameters";
      String descriptor = "(Ltaba/api/ConsList;" + call.desc.substring(1);
      // A left fold mends many slips by making the result an accumulator.
      int cost = other.equals("foldLeft") ? 4 : 2;
      edits.instead(made, EditKind.METHOD, cost, words, helper(other, descriptor));
    } else if (owner != null && program.isOwn(owner)) {
      for (MethodNode other : owner.methods) {
        if (other.desc.equals(call.desc)
            && !other.name.equals(call.name)
            && !other.name.startsWith("<")
            && !EditableProgram.isGetter(owner, other)
            && (other.access & ACC_SYNTHETIC) == 0
            && ((other.access & ACC_STATIC) != 0) == (call.getOpcode() == INVOKESTATIC)) {
          otherMethod(made, call, other.name);
        }
      }
    }
  }

  /** An Optional that may hold the rest of a list lacks a filter or a map. */
  private void oneMoreStage(Expression made) {
    if (made.type.equals(Type.getType(Optional.class)) && made.operands.size() > 1) {
      String descriptor = "(" + made.type + ")" + made.type;
      STAGES.forEach(
          (name, text) -> {
            List<AbstractInsnNode> code = List.of(helper(name, descriptor));
            String words = "add `" + text + "` after `" + made.text + "`";
            edits.add(made, made.after, made.after, EditKind.MISSING, 6, words, code);
          });
    }
  }

  private static MethodInsnNode helper(String name, String descriptor) {
    return new MethodInsnNode(
        INVOKESTATIC, Type.getInternalName(EditHelpers.class), name, descriptor, false);
  }

  private void otherMethod(Expression made, MethodInsnNode call, String name) {
    var other = new MethodInsnNode(call.getOpcode(), call.owner, name, call.desc, call.itf);
    edits.instead(made, EditKind.METHOD, 2, EditList.use(name, call.name), other);
  }

  /** A result that is dropped, or kept in a local variable that hides a field. */
  private void fields(Expression made, Expression value) {
    if (value.type.getSize() != 1 || value.opcode() == DUP) {
      return;
    }
    for (Candidate field : scope.at(made)) {
      int last = field.code().size() - 1;
      if (field.type().equals(value.type)
          && field.code().get(last) instanceof FieldInsnNode read
          && (made.opcode() == POP || declares(made, field.text()))) {
        List<AbstractInsnNode> code = new ArrayList<>(List.of(new InsnNode(DUP)));
        code.addAll(field.code().subList(0, last));
        if (read.getOpcode() == GETFIELD) {
          code.add(new InsnNode(SWAP));
        }
        int put = read.getOpcode() == GETFIELD ? PUTFIELD : PUTSTATIC;
        code.add(new FieldInsnNode(put, read.owner, read.name, read.desc));
        String words = "assign `" + value.text + "` to the field `" + field.text() + "`";
        edits.add(made, made.before, made.before, EditKind.ASSIGNMENT, 1, words, code);
      }
    }
  }

  private boolean declares(Expression store, String name) {
    AbstractInsnNode next = ControlFlow.following(store.instruction);
    return next != null && method.nameOf(((VarInsnNode) store.instruction).var, next).equals(name);
  }

  /** A result that is dropped, or assigned to the wrong variable. */
  private void otherVariables(Expression made, Expression value) {
    int assigned = made.instruction instanceof VarInsnNode store ? store.var : -1;
    for (Variable variable : method.variablesAt(made)) {
      if (variable.type().equals(value.type) && value.opcode() != DUP) {
        boolean same = variable.slot() == assigned;
        String words =
            same
                ? "leave out the assignment"
                : "assign `" + value.text + "` to `" + variable.name() + "`";
        AbstractInsnNode code =
            same
                ? new InsnNode(POP)
                : new VarInsnNode(value.type.getOpcode(ISTORE), variable.slot());
        EditKind kind = same ? EditKind.SURPLUS : EditKind.ASSIGNMENT;
        edits.instead(made, kind, assigned < 0 ? 1 : 4, words, code);
      }
    }
  }
}
