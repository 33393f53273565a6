package taba.grader.outline;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.model.ExerciseResult.MethodFingerprint;
import taba.grader.outline.ReachableMethods.MethodCode;
import taba.grader.outline.ReachableMethods.Operation;
import taba.grader.support.Texts;

/**
 * Hashes a method's instructions without the names that its author chose and without its strings.
 * Layout, comments and the order of declarations never reach the bytecode.
 */
public final class MethodFingerprinter {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  /** A shorter method is an accessor, or an empty constructor. */
  private static final int MIN_SIZE = 4;

  private static final int MAX_SUMMARY = 400;

  private final ReachableMethods program;
  private final List<Integer> variables = new ArrayList<>();
  private final List<String> calls = new ArrayList<>();
  private long hash = FNV_OFFSET;

  private MethodFingerprinter(ReachableMethods program) {
    this.program = program;
  }

  /** The fingerprints of those of a program's methods that do something. */
  public static List<MethodFingerprint> of(ReachableMethods program, List<MethodCode> methods) {
    return methods.stream()
        .filter(method -> !onlyStoresItsArguments(method))
        .map(method -> new MethodFingerprinter(program).fingerprint(method))
        .filter(fingerprint -> fingerprint.size() >= MIN_SIZE)
        .toList();
  }

  private static boolean onlyStoresItsArguments(MethodCode method) {
    return method.name().equals("<init>")
        && method.operations().stream()
            .map(Operation::instruction)
            .allMatch(
                at ->
                    at instanceof VarInsnNode
                        || at.getOpcode() == Opcodes.PUTFIELD
                        || at.getOpcode() == Opcodes.INVOKESPECIAL
                        || at.getOpcode() == Opcodes.RETURN);
  }

  private MethodFingerprint fingerprint(MethodCode method) {
    int size = 0;
    int first = 0;
    int last = 0;
    for (Operation operation : method.operations()) {
      if (add(operation.instruction())) {
        size++;
      }
      first = first == 0 ? operation.line() : Math.min(first, operation.line());
      last = Math.max(last, operation.line());
    }
    String summary = Texts.fitted(method.name() + ": " + String.join(", ", calls), MAX_SUMMARY);
    return new MethodFingerprint(hash, size, method.file(), first, last, summary);
  }

  /** False for an instruction that compilers place as they please. */
  private boolean add(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode == Opcodes.CHECKCAST
        || opcode == Opcodes.DUP
        || opcode == Opcodes.POP
        || opcode == Opcodes.GOTO) {
      return false;
    }
    mix(opcode);
    if (instruction instanceof VarInsnNode variable) {
      variable(variable.var);
    } else if (instruction instanceof IincInsnNode increment) {
      variable(increment.var);
      mix(increment.incr);
    } else if (instruction instanceof IntInsnNode number) {
      mix(number.operand);
    } else if (instruction instanceof LdcInsnNode constant && constant.cst instanceof Number n) {
      mix(n.hashCode());
    } else if (instruction instanceof TypeInsnNode type) {
      member(type.desc, "");
    } else if (instruction instanceof FieldInsnNode field) {
      member(field.owner, field.name);
    } else if (instruction instanceof MethodInsnNode call) {
      member(call.owner, call.name);
      mix(Type.getArgumentCount(call.desc));
      calls.add(call.name.equals("<init>") ? "new " + simpleName(call.owner) : call.name);
    } else if (instruction instanceof InvokeDynamicInsnNode site
        && site.bsmArgs.length > 1
        && site.bsmArgs[1] instanceof Handle target) {
      member(target.getOwner(), target.getName());
      calls.add(target.getName().contains("$") ? "a lambda" : "::" + target.getName());
    }
    return true;
  }

  /** Variables are numbered by their first use, so the order of parameters does not count. */
  private void variable(int slot) {
    if (!variables.contains(slot)) {
      variables.add(slot);
    }
    mix(variables.indexOf(slot));
  }

  private void member(String owner, String name) {
    if (!owner.startsWith("[") && !program.isOwn(owner)) {
      mix(owner.hashCode());
      mix(name.hashCode());
    }
  }

  private void mix(int value) {
    hash = Long.rotateLeft((hash ^ value) * FNV_PRIME, Integer.SIZE - 1);
  }

  private static String simpleName(String type) {
    return type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
  }
}
