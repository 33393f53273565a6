package taba.grader.mutation;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Offers each small change that a method's instructions allow, and makes the one that is taken. */
final class Mutator extends MethodVisitor {
  private static final Map<String, String> MIX_UPS =
      Map.of(
          "first",
          "second",
          "second",
          "first",
          "left",
          "right",
          "right",
          "left",
          "function",
          "argument",
          "argument",
          "function");
  private static final Map<Integer, Integer> OPERATORS =
      Map.of(
          IADD, ISUB, ISUB, IADD, LADD, LSUB, LMUL, LADD, ICONST_0, ICONST_1, ICONST_1, ICONST_0,
          LCONST_0, LCONST_1);

  private final Predicate<String> offer;
  private final SortedMap<Integer, Type> parameters = new TreeMap<>();
  private int line;

  Mutator(MethodVisitor next, int access, String descriptor, Predicate<String> offer) {
    super(ASM9, next);
    this.offer = offer;
    int slot = (access & ACC_STATIC) == 0 ? 1 : 0;
    for (Type type : Type.getArgumentTypes(descriptor)) {
      parameters.put(slot, type);
      slot += type.getSize();
    }
  }

  private boolean taken(String change) {
    return offer.test(line + ": " + change);
  }

  @Override
  public void visitLineNumber(int line, Label start) {
    this.line = line;
  }

  @Override
  public void visitCode() {
    super.visitCode();
    step();
  }

  private void step() {
    mv.visitMethodInsn(
        INVOKESTATIC, Type.getInternalName(MutantStepLimit.class), "take", "()V", false);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    step();
    // Each group has the same six comparisons: with zero, and of two ints.
    int group = opcode >= IF_ICMPEQ ? IF_ICMPEQ : IFEQ;
    if (opcode >= IFEQ && opcode <= IF_ICMPLE) {
      for (int other = group; other < group + 6; other++) {
        if (other != opcode && taken("comparison " + opcode + " becomes " + other)) {
          mv.visitJumpInsn(other, target);
          return;
        }
      }
      for (int forced : new int[] {IFEQ, IFNE}) {
        if (taken(forced == IFEQ ? "always jumps" : "never jumps")) {
          mv.visitInsn(group == IFEQ ? POP : POP2);
          mv.visitInsn(ICONST_0);
          mv.visitJumpInsn(forced, target);
          return;
        }
      }
    }
    mv.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitInsn(int opcode) {
    mv.visitInsn(
        OPERATORS.containsKey(opcode) && taken("another operator or constant")
            ? OPERATORS.get(opcode)
            : opcode);
    if (opcode == LMUL || opcode == LADD) {
      narrow(opcode == LMUL ? "a product" : "a sum");
    }
  }

  /** Offers to pass the long on top of the stack through each narrower type. */
  private void narrow(String what) {
    convert(what + " in an int", L2I, I2L);
    convert(what + " in a float", L2F, F2L);
    convert(what + " in a double", L2D, D2L);
  }

  private void convert(String change, int narrowing, int widening) {
    if (taken(change)) {
      mv.visitInsn(narrowing);
      mv.visitInsn(widening);
    }
  }

  @Override
  public void visitVarInsn(int opcode, int slot) {
    Type type = parameters.get(slot);
    int used = slot;
    if (type != null && opcode == type.getOpcode(ILOAD)) {
      for (var other : parameters.entrySet()) {
        if (other.getKey() != slot
            && other.getValue().equals(type)
            && taken("parameter " + other.getKey() + " for " + slot)) {
          used = other.getKey();
        }
      }
    }
    mv.visitVarInsn(opcode, used);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    boolean api = owner.startsWith("taba/api/");
    if (api && name.equals("tail") && taken("no tail()")) {
      return;
    }
    if (api && name.equals("tail") && taken("tail() twice")) {
      mv.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
    if (api && name.equals("cons") && taken("no cons")) {
      mv.visitInsn(SWAP);
      mv.visitInsn(POP);
      return;
    }
    if (owner.equals("taba/api/Pair") && name.equals("of") && taken("flipped pair")) {
      mv.visitInsn(SWAP);
    }
    if (name.equals("filter") && taken("no filter")) {
      mv.visitInsn(POP);
      return;
    }
    if (name.equals("equals")) {
      for (String sloppy : List.of("identical", "sameHash", "sameText", "always")) {
        if (taken(sloppy + " for equals")) {
          mv.visitMethodInsn(
              INVOKESTATIC,
              Type.getInternalName(SloppyEquals.class),
              sloppy,
              "(Ljava/lang/Object;Ljava/lang/Object;)Z",
              false);
          return;
        }
      }
    }
    boolean mixedUp = api && MIX_UPS.containsKey(name) && taken(MIX_UPS.get(name) + " for " + name);
    mv.visitMethodInsn(opcode, owner, mixedUp ? MIX_UPS.get(name) : name, descriptor, isInterface);
    if (name.equals("longValue")) {
      narrow("a number");
      if (taken("a number without its sign")) {
        mv.visitMethodInsn(INVOKESTATIC, "java/lang/Math", "abs", "(J)J", false);
      }
    }
  }
}
