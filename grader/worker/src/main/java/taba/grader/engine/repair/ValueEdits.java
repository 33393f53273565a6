package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import taba.grader.engine.mutation.EditKind;
import taba.grader.engine.mutation.MutationOperators;
import taba.grader.engine.repair.ValuesInScope.Candidate;

/** The edits that put another value in place of an expression, or add something to it. */
final class ValueEdits {
  private final EditableProgram program;
  private final ValuesInScope scope;
  private final EditList edits;

  ValueEdits(EditableProgram program, ValuesInScope scope, EditList edits) {
    this.program = program;
    this.scope = scope;
    this.edits = edits;
  }

  void offer(Expression value) {
    Expression consumer = value.consumer;
    int use = consumer == null ? NOP : consumer.opcode();
    // A cast is edited with what it casts, and a lambda's variables where its body reads them.
    if (value.type.equals(Type.VOID_TYPE)
        || value.implicit
        || value.text.equals("this")
        || value.opcode() == NEW
        || value.opcode() == DUP
        || (value.opcode() >= LCMP && value.opcode() <= DCMPG)
        || (value.opcode() != CHECKCAST
            && ExpressionText.isConversion(value)
            && value.isReference())
        || use == INVOKEDYNAMIC
        || use == POP
        || (use == CHECKCAST && value.type.equals(Expression.OBJECT))) {
      return;
    }
    if (consumer != null && value.isReference()) {
      broaderValues(value, consumer);
    }
    if (value.type.equals(Expression.UNUSABLE)) {
      return;
    }
    Number constant = MutationOperators.constantOf(value.instruction).orElse(null);
    otherValues(value, constant != null);
    if (value.type.equals(Type.BOOLEAN_TYPE)) {
      if (constant != null) {
        Candidate other = scope.constantsOf(value.type).get(constant.intValue() & 1);
        replace(value, other, EditKind.VALUE, 1);
      } else if (use != IFEQ && use != IFNE) {
        logic(value);
      }
    } else if (value.type.equals(Type.INT_TYPE) || value.type.equals(Type.LONG_TYPE)) {
      if (constant != null) {
        nearbyNumbers(value, constant.longValue());
      } else {
        arithmetic(value);
      }
    } else if (value.isReference()) {
      links(value);
      if (!isReceiver(value)) {
        wrappers(value);
      }
    }
  }

  private static boolean isReceiver(Expression value) {
    Expression consumer = value.consumer;
    return consumer != null
        && consumer.operands.get(0).equals(value)
        && consumer.opcode() >= GETFIELD
        && consumer.opcode() <= INVOKEINTERFACE
        && consumer.opcode() != INVOKESTATIC;
  }

  private void otherValues(Expression value, boolean isConstant) {
    List<Candidate> others = new ArrayList<>(scope.at(value));
    if (!isConstant && !isReceiver(value)) {
      others.addAll(scope.constantsOf(value.type));
    }
    if (value.type.equals(Type.BOOLEAN_TYPE) && edits.affords(4)) {
      others.addAll(TestsInScope.at(scope, value));
    }
    // Another receiver of the same getter is an edit of the receiver.
    int dot = value.operands.size() == 1 ? value.text.lastIndexOf('.') : -1;
    String getter = dot < 0 ? " " : value.text.substring(dot);
    int cost = 2 + (value.size() > 3 ? 1 : 0);
    for (Candidate other : others) {
      if (program.fits(other.type(), value.type)
          && !other.text().equals(value.text)
          && !other.text().endsWith(getter)
          && !other.text().startsWith(value.text + ".")
          && !value.text.startsWith(other.text() + ".tail()")) {
        replace(value, other, EditKind.VALUE, cost + other.cost());
      } else if (value.type.getDescriptor().equals("Ljava/util/Optional;")
          && other.type().equals(Expression.OBJECT)) {
        String descriptor = "(Ljava/lang/Object;)Ljava/util/Optional;";
        var of = new MethodInsnNode(INVOKESTATIC, "java/util/Optional", "of", descriptor, false);
        Candidate some = other.then("Optional.of(" + other.text() + ")", value.type, 1, of);
        replace(value, some, EditKind.VALUE, cost + some.cost());
      }
    }
  }

  private void replace(Expression value, Candidate other, EditKind kind, int cost) {
    if (!edits.affords(cost)) {
      return;
    }
    List<AbstractInsnNode> code = new ArrayList<>(other.code());
    if (value.start == null) {
      code.add(0, new InsnNode(value.type.getSize() == 2 ? POP2 : POP));
    }
    CodePoint from = value.start == null ? value.after : value.start;
    edits.add(value, from, value.after, kind, cost, EditList.use(other.text(), value), code);
  }

  /**
   * A value that the consumer takes though it is not of the expression's type, such as any term for
   * an application, or a list for null. The frames have the old type, so the edit makes the call or
   * the return itself.
   */
  private void broaderValues(Expression value, Expression consumer) {
    boolean passed = consumer.instruction instanceof MethodInsnNode && !isReceiver(value);
    if (!passed && consumer.opcode() != ARETURN) {
      return;
    }
    Type broad =
        value.wanted.equals(Expression.OBJECT)
            ? program.supertype(value.type).orElse(value.type)
            : value.wanted;
    List<Candidate> others = new ArrayList<>();
    if (!broad.equals(value.type)) {
      others.addAll(scope.at(value));
      others.addAll(scope.constantsOf(broad));
      others.removeIf(
          other -> !program.fits(other.type(), broad) || other.type().equals(value.type));
    }
    if (!passed && value.opcode() != ACONST_NULL) {
      others.add(new Candidate("null", broad, List.of(new InsnNode(ACONST_NULL)), 1));
    }
    int index = consumer.operands.indexOf(value);
    for (Candidate other : others) {
      List<AbstractInsnNode> code = edits.spill(consumer, index);
      code.addAll(other.code());
      for (int i = index + 1; i < consumer.operands.size(); i++) {
        code.add(edits.reload(consumer, i));
      }
      code.add(consumer.instruction);
      String words = EditList.use(other.text(), value);
      edits.add(
          value,
          consumer.before,
          passed ? consumer.after : consumer.before,
          EditKind.VALUE,
          2 + other.cost(),
          words,
          code);
    }
  }

  /** A count more often starts at 0 than at 1, and seldom below. */
  private void nearbyNumbers(Expression value, long old) {
    for (long other : new TreeSet<>(List.of(old - 1, old + 1, 0L, 1L, -1L))) {
      boolean near = Math.abs(other - old) == 1;
      int cost = other < 0 ? 4 : other == 0 ? 1 : other == 1 || near ? 2 : 3;
      if (other != old) {
        List<AbstractInsnNode> code = List.of(ValuesInScope.number(value.type, other));
        replace(value, new Candidate("" + other, value.type, code, 0), EditKind.NUMBER, cost);
      }
    }
  }

  private void arithmetic(Expression value) {
    for (int opcode : new int[] {IADD, ISUB, IMUL, IDIV}) {
      var operation = new InsnNode(value.type.getOpcode(opcode));
      boolean additive = opcode <= ISUB;
      String start =
          (additive ? value.text : value.asOperand())
              + " "
              + MutationOperators.operatorOf(opcode)
              + " ";
      int number = additive ? 1 : 2;
      List<AbstractInsnNode> code = List.of(ValuesInScope.number(value.type, number), operation);
      edits.append(value, EditKind.NUMBER, additive ? 3 : 4, start + number, code);
      for (Candidate other : scope.at(value)) {
        if (opcode != IDIV && other.type().equals(value.type) && edits.affords(4 + other.cost())) {
          Candidate more =
              other.then(start + other.text(), value.type, additive ? 4 : 5, operation);
          edits.join(value, other.text(), more.cost(), more.text(), more.code());
        }
      }
    }
  }

  private void logic(Expression value) {
    AbstractInsnNode[] not = {new InsnNode(ICONST_1), new InsnNode(IXOR)};
    edits.append(value, EditKind.CONDITION, 2, "!" + value.text, List.of(not));
    if (!edits.affords(3)) {
      return;
    }
    List<Candidate> tests = new ArrayList<>(scope.at(value));
    tests.addAll(TestsInScope.at(scope, value));
    for (Candidate test : tests) {
      if (test.type().equals(Type.BOOLEAN_TYPE)) {
        for (Candidate one : List.of(test, test.then("!" + test.text(), test.type(), 1, not))) {
          for (int settled : new int[] {IFEQ, IFNE}) {
            String text = value.text + (settled == IFEQ ? " && " : " || ") + one.text();
            List<AbstractInsnNode> code = new ArrayList<>(List.of(new InsnNode(DUP)));
            code.add(new JumpInsnNode(settled, value.after.label));
            code.add(new InsnNode(POP));
            code.addAll(one.code());
            edits.join(value, one.text(), one.cost() + 3, text, code);
          }
        }
      }
    }
  }

  /** One step further along a list or a tree. */
  private void links(Expression value) {
    for (Candidate part : scope.partsOf(new Candidate(value.text, value.type, List.of(), 0))) {
      if (program.fits(part.type(), value.type)) {
        edits.append(value, EditKind.NOT_FAR_ENOUGH, 2, part.text(), part.code());
      }
    }
  }

  /** The value with an element in front of it, or passed to a continuation. */
  private void wrappers(Expression value) {
    List<MethodInsnNode> factories = scope.factories(value.type, 2);
    String cell = "(Ljava/lang/Object;" + value.type + ")" + value.type;
    for (Candidate other : scope.at(value)) {
      if (other.type().getSort() != Type.OBJECT || !edits.affords(3 + other.cost())) {
        continue;
      }
      MethodInsnNode apply = scope.application(other.type());
      if (apply != null) {
        continuation(value, other, apply);
      } else if (other.type().equals(Expression.OBJECT)
          // Types are erased, so a list is taken for an element only if it is cast, or unread.
          || other.code().get(other.code().size() - 1).getOpcode() == CHECKCAST
          || other.cost() <= (other.type().equals(value.type) ? -1 : 0)) {
        for (MethodInsnNode factory : factories) {
          if (factory.desc.equals(cell)) {
            String text = factory.name + "(" + other.text() + ", " + value.text + ")";
            Candidate longer = other.then(text, value.type, 3, new InsnNode(SWAP), factory);
            edits.append(value, EditKind.MISSING, longer.cost(), text, longer.code());
          }
        }
      }
    }
  }

  /** One of two parameters gets the value only if that is being returned, to keep the edits few. */
  private void continuation(Expression value, Candidate function, MethodInsnNode apply) {
    Type[] takes = Type.getArgumentTypes(apply.desc);
    if (!apply.desc.endsWith(";")) {
      return;
    }
    var swap = new InsnNode(SWAP);
    var cast = new TypeInsnNode(CHECKCAST, value.type.getInternalName());
    String start = function.text() + "." + apply.name + "(";
    List<Candidate> calls = new ArrayList<>();
    if (takes.length == 1 && scope.isPassable(value.type, takes[0])) {
      calls.add(function.then(start + value.text + ")", value.type, 3, swap));
    } else if (takes.length == 2 && value.consumer != null && value.consumer.opcode() == ARETURN) {
      for (Candidate other : scope.at(value)) {
        for (int own = 0; own < 2 && other.cost() <= 1; own++) {
          if (scope.isPassable(value.type, takes[own])
              && scope.isPassable(other.type(), takes[1 - own])) {
            String arguments =
                own == 0 ? value.text + ", " + other.text() : other.text() + ", " + value.text;
            Candidate call =
                function.then(start + arguments + ")", value.type, 4, swap).then(other);
            calls.add(own == 0 ? call : call.then(call.text(), value.type, 0, swap));
          }
        }
      }
    }
    for (Candidate call : calls) {
      List<AbstractInsnNode> code = call.then(call.text(), value.type, 0, apply, cast).code();
      edits.append(value, EditKind.MISSING, call.cost(), call.text(), code);
    }
  }
}
