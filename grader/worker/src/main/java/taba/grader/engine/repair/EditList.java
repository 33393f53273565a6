package taba.grader.engine.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.mutation.EditKind;
import taba.grader.model.SourceLocation;

/** Gathers the edits of one method, up to a cost. */
final class EditList {
  final List<Edit> edits = new ArrayList<>();
  private final DecodedMethod method;
  private final String file;
  private final int maxCost;

  EditList(DecodedMethod method, String file, int maxCost) {
    this.method = method;
    this.file = file;
    this.maxCost = maxCost;
  }

  boolean affords(int cost) {
    return cost <= maxCost;
  }

  static String use(String text, String old) {
    return "use `" + text + "` for `" + old + "`";
  }

  /** A short expression may stand on its line several times, so what is around it is named too. */
  static String use(String text, Expression old) {
    Expression around = old.consumer;
    while (around != null && around.text.equals(old.text)) {
      around = around.consumer;
    }
    boolean named = around != null && around.text.contains(old.text) && !old.text.equals("…");
    return use(text, old.text) + (around != null && named ? " in `" + around.text + "`" : "");
  }

  /** Code that is skipped must not have given a variable its first value. */
  void add(
      Expression at,
      CodePoint from,
      CodePoint resume,
      EditKind kind,
      int cost,
      String words,
      List<AbstractInsnNode> code) {
    if (affords(cost) && at.line > 0 && from.locals.equals(resume.locals)) {
      edits.add(new Edit(from, resume, code, new SourceLocation(file, at.line), kind, cost, words));
    }
  }

  /** Other code in place of the expression's last instruction. */
  void instead(Expression at, EditKind kind, int cost, String words, AbstractInsnNode... code) {
    add(at, at.before, at.after, kind, cost, words, List.of(code));
  }

  /** Code that takes the expression's value and leaves another, which reads as this text. */
  void append(Expression at, EditKind kind, int cost, String text, List<AbstractInsnNode> code) {
    // What a variable with one use lacks is more likely missing where it is defined.
    int total = cost + (method.isOnlyUseOfALocal(at) ? 1 : 0);
    if (affords(total)) {
      add(at, at.after, at.after, kind, total, use(text, at), code);
    }
  }

  /**
   * The same for one more operand. {@code back.ok()} is missing where a variable {@code ok} is
   * defined, but where a variable {@code same} is used.
   */
  void join(Expression at, String operand, int cost, String text, List<AbstractInsnNode> code) {
    boolean ownName = !operand.toLowerCase(Locale.ROOT).contains(at.text.toLowerCase(Locale.ROOT));
    int total = cost + (!method.isOnlyUseOfALocal(at) ? 0 : ownName ? -1 : 2);
    add(at, at.after, at.after, EditKind.MISSING, total, use(text, at), code);
  }

  /** Code that moves an instruction's operands from the stack to spare variables. */
  List<AbstractInsnNode> spill(Expression consumer, int from) {
    List<AbstractInsnNode> code = new ArrayList<>();
    for (int i = consumer.operands.size() - 1; i >= from; i--) {
      code.add(spare(consumer, i, Opcodes.ISTORE));
    }
    return code;
  }

  AbstractInsnNode reload(Expression consumer, int operand) {
    return spare(consumer, operand, Opcodes.ILOAD);
  }

  private AbstractInsnNode spare(Expression consumer, int operand, int opcode) {
    Type type = consumer.operands.get(operand).type;
    return new VarInsnNode(type.getOpcode(opcode), method.method.maxLocals + 2 * operand);
  }
}
