package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.JSR;
import static org.objectweb.asm.Opcodes.LCMP;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.instrument.bytecode.ControlFlow;
import taba.grader.engine.mutation.EditKind;
import taba.grader.engine.mutation.MutationOperators;
import taba.grader.engine.repair.ValuesInScope.Candidate;

/** The edits of one conditional jump: another comparison, and one test more or less. */
final class ConditionEdits {
  /** In the order of the opcodes from IFEQ, and again from IF_ICMPEQ. */
  private static final List<String> COMPARISONS = List.of("==", "!=", "<", ">=", ">", "<=");

  /** Code that leaves operands, and the jump that is taken if the test holds of them. */
  private record Comparison(List<AbstractInsnNode> code, int opcode, String text, int cost) {}

  private final DecodedMethod method;
  private final ValuesInScope scope;
  private final EditList edits;
  private final List<Expression> all;
  private final Expression test;
  private final JumpInsnNode jump;

  /** The next jump, if it belongs to the same condition. */
  private final @Nullable Expression next;

  /** A compiler jumps if the written test fails, unless an || follows or it jumps backward. */
  private final boolean jumpsIfTrue;

  private final String written;

  ConditionEdits(DecodedMethod method, ValuesInScope scope, EditList edits, Expression test) {
    this.method = method;
    this.scope = scope;
    this.edits = edits;
    this.all = method.expressions;
    this.test = test;
    this.jump = (JumpInsnNode) test.instruction;
    this.next = nextTest(method.expressions, test);
    InsnList code = method.method.instructions;
    AbstractInsnNode beforeTarget = jump.label.getPrevious();
    while (beforeTarget != null && beforeTarget.getOpcode() < 0) {
      beforeTarget = beforeTarget.getPrevious();
    }
    this.jumpsIfTrue = code.indexOf(jump.label) < code.indexOf(jump) || leadsInto(beforeTarget);
    this.written = writtenAs(jump.getOpcode());
  }

  /**
   * Whether the jump lands just after a later test of its condition that is itself of the usual
   * kind. In {@code a && b || c}, a lands after b, which jumps if true, and so a does not.
   */
  private boolean leadsInto(@Nullable AbstractInsnNode beforeTarget) {
    for (Expression later = next; later != null; later = nextTest(all, later)) {
      if (later.instruction.equals(beforeTarget)) {
        return !new ConditionEdits(method, scope, edits, later).jumpsIfTrue;
      }
    }
    return false;
  }

  static boolean isTest(AbstractInsnNode node) {
    return node instanceof JumpInsnNode && node.getOpcode() != GOTO && node.getOpcode() != JSR;
  }

  private static @Nullable Expression nextTest(List<Expression> all, Expression test) {
    for (Expression later : all.subList(all.indexOf(test) + 1, all.size())) {
      if (later.type.equals(Type.VOID_TYPE)) {
        return isTest(later.instruction) ? later : null;
      }
    }
    return null;
  }

  void offer() {
    int opcode = jump.getOpcode();
    int opposite = MutationOperators.opposite(opcode);
    otherJump(opposite, 2);
    if (opcode == IF_ACMPEQ || opcode == IF_ACMPNE) {
      int same = opcode == IF_ACMPEQ ? IFNE : IFEQ;
      String text = test.operands.get(0).text + ".equals(" + test.operands.get(1).text + ")";
      String words = EditList.use(((same == IFNE) == jumpsIfTrue ? "" : "!") + text, written);
      edits.instead(
          test, EditKind.CONDITION, 1, words, ValuesInScope.equalsCall(), to(same, jump.label));
    } else if (opcode <= IF_ICMPLE && !test.operands.get(0).type.equals(Type.BOOLEAN_TYPE)) {
      int group = opcode >= IF_ICMPEQ ? IF_ICMPEQ : IFEQ;
      for (int other = group; other < group + COMPARISONS.size(); other++) {
        if (other != opcode && other != opposite) {
          otherJump(other, 2);
        }
      }
    }
    if (next != null) {
      otherConnective(next, opposite);
    }
    CodePoint start = test.start;
    if (start != null) {
      String words = "take `" + written + "` to be ";
      edits.add(test, start, test.after, EditKind.SURPLUS, 4, words + !jumpsIfTrue, List.of());
      edits.add(
          test,
          start,
          test.after,
          EditKind.SURPLUS,
          4,
          words + jumpsIfTrue,
          List.of(new InsnNode(ICONST_0), to(IFEQ, jump.label)));
    }
    if (edits.affords(3)) {
      comparisons(test).forEach(this::oneMoreTest);
      if (opcode == IFEQ && test.operands.get(0).opcode() == INSTANCEOF) {
        testsOfThePatternVariable();
      }
    }
  }

  /** A pattern's variable is in scope only after the load, the cast and the store that follow. */
  private void testsOfThePatternVariable() {
    int index = all.indexOf(test) + 3;
    if (index + 1 >= all.size()
        || all.get(index).opcode() != ASTORE
        || all.get(index).line != test.line) {
      return;
    }
    CodePoint bound = all.get(index).after;
    for (Comparison added : comparisons(all.get(index + 1))) {
      if (added.code.stream().anyMatch(node -> isLoadOf(all.get(index).instruction, node))) {
        List<AbstractInsnNode> code = new ArrayList<>(added.code);
        code.add(to(MutationOperators.opposite(added.opcode), jump.label));
        String words =
            "after `" + test.operands.get(0).text + "`, also require `" + added.text + "`";
        edits.add(test, bound, bound, EditKind.MISSING, 3 + added.cost, words, code);
      }
    }
  }

  private static boolean isLoadOf(AbstractInsnNode store, AbstractInsnNode node) {
    return node instanceof VarInsnNode load && load.var == ((VarInsnNode) store).var;
  }

  private static JumpInsnNode to(int opcode, LabelNode label) {
    return new JumpInsnNode(opcode, label);
  }

  private void otherJump(int opcode, int cost) {
    String words = EditList.use(writtenAs(opcode), written);
    edits.instead(test, EditKind.CONDITION, cost, words, to(opcode, jump.label));
  }

  private void otherConnective(Expression second, int opposite) {
    LabelNode target = ((JumpInsnNode) second.instruction).label;
    AbstractInsnNode own = ControlFlow.instructionAt(jump.label);
    boolean sameWay = Objects.equals(own, ControlFlow.instructionAt(target));
    boolean skipsSecond = Objects.equals(own, ControlFlow.following(second.instruction));
    Expression third = nextTest(all, second);
    if (skipsSecond && third != null) {
      String words = "put what follows `" + written + "` in parentheses";
      LabelNode end = ((JumpInsnNode) third.instruction).label;
      edits.instead(test, EditKind.CONDITION, 2, words, to(jump.getOpcode(), end));
    }
    if ((sameWay || skipsSecond || jumpsIfTrue) && second.after.locals.equals(test.after.locals)) {
      String words = (jumpsIfTrue ? EditList.use("&&", "||") : EditList.use("||", "&&"));
      JumpInsnNode other = to(opposite, sameWay ? second.after.label : target);
      edits.instead(test, EditKind.OPERATOR, 1, words + " after `" + written + "`", other);
    }
  }

  /** The new test comes first where it guards the old one, and last where the old guards it. */
  private void oneMoreTest(Comparison added) {
    int cost = 4 + added.cost;
    CodePoint start = test.start;
    for (boolean taken : new boolean[] {true, false}) {
      boolean or = taken == jumpsIfTrue;
      // In an ||, the way is settled if the new test holds, and in an && if it fails.
      int settles = or ? added.opcode : MutationOperators.opposite(added.opcode);
      String connective = or ? " || " : " && ";
      if (start != null && start.locals.equals(test.after.locals)) {
        List<AbstractInsnNode> code = new ArrayList<>(added.code);
        code.add(to(settles, taken ? jump.label : test.after.label));
        String words = EditList.use(added.text + connective + written, written);
        edits.add(test, start, start, EditKind.MISSING, cost, words, code);
      }
      if (start == null || jump.getOpcode() >= IFNULL || written.endsWith("isEmpty()")) {
        int old = jump.getOpcode();
        List<AbstractInsnNode> code = new ArrayList<>();
        code.add(
            taken ? to(old, jump.label) : to(MutationOperators.opposite(old), test.after.label));
        code.addAll(added.code);
        code.add(to(taken ? settles : MutationOperators.opposite(settles), jump.label));
        String words = EditList.use(written + connective + added.text, written);
        edits.add(test, test.before, test.after, EditKind.MISSING, cost, words, code);
      }
    }
  }

  private List<Comparison> comparisons(Expression place) {
    List<Comparison> tests = new ArrayList<>();
    List<Candidate> values = new ArrayList<>(scope.at(place));
    values.addAll(TestsInScope.at(scope, place));
    List<Candidate> numbers = new ArrayList<>();
    for (Candidate value : values) {
      String text = value.text();
      if (value.type().equals(Type.BOOLEAN_TYPE)) {
        addBothWays(tests, value, IFNE, text, "!" + text);
      } else if (value.type().equals(Type.INT_TYPE)) {
        addBothWays(tests, value, IFEQ, text + " == 0", text + " != 0");
        addBothWays(tests, value, IFLT, text + " < 0", text + " >= 0");
        for (Candidate other : numbers) {
          Candidate both = other.then(value).then(text, value.type(), 1);
          addBothWays(
              tests, both, IF_ICMPEQ, other.text() + " == " + text, other.text() + " != " + text);
        }
        numbers.add(value);
      } else if (value.type().getSort() == Type.OBJECT && scope.mayBeNull(value)) {
        addBothWays(tests, value, IFNULL, text + " == null", text + " != null");
      }
    }
    return tests;
  }

  private static void addBothWays(
      List<Comparison> tests, Candidate value, int opcode, String holds, String fails) {
    tests.add(new Comparison(value.code(), opcode, holds, value.cost()));
    tests.add(
        new Comparison(value.code(), MutationOperators.opposite(opcode), fails, value.cost()));
  }

  /** The test as the source would have it if the jump had this opcode. */
  private String writtenAs(int jumpOpcode) {
    int opcode = jumpsIfTrue ? jumpOpcode : MutationOperators.opposite(jumpOpcode);
    Expression first = test.operands.get(0);
    if (opcode >= IFNULL) {
      return first.text + (opcode == IFNULL ? " == null" : " != null");
    } else if (opcode <= IFNE && first.type.equals(Type.BOOLEAN_TYPE)) {
      boolean bare = first.opcode() != INSTANCEOF;
      return opcode == IFNE ? first.text : bare ? "!" + first.text : "!(" + first.text + ")";
    }
    List<Expression> sides =
        first.opcode() >= LCMP && first.opcode() <= DCMPG ? first.operands : test.operands;
    String operator = COMPARISONS.get((opcode - IFEQ) % COMPARISONS.size());
    return sides.get(0).text + " " + operator + " " + (sides.size() > 1 ? sides.get(1).text : "0");
  }
}
