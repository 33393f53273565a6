package taba.grader.engine.mutation;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.JSR;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The slips that can be made in one method. Each replaces one instruction by others that leave the
 * same types on the stack, so the method's frames stay valid.
 */
public final class MutationOperators {
  /**
   * The instructions are new ones, in no list yet.
   *
   * @param mends its kind, if the search for a repair tries it as it stands
   */
  public record Replacement(String change, List<AbstractInsnNode> code, @Nullable EditKind mends) {}

  /** In the order of their opcodes, each of which comes for int, long, float and double. */
  private static final String OPERATORS = "+-*/%";

  private static final String MISTAKEN_OPERATORS = "-++*/";
  private static final int NUMBER_TYPES = 4;

  /** The jumps that compare with zero, and those that compare two ints: six of each. */
  private static final int COMPARISONS = 6;

  private final MethodNode method;
  private final Function<String, Optional<ClassNode>> classes;
  private List<Replacement> offered = new ArrayList<>();

  /** The function gives a class of the program or of its exercise, by internal name. */
  public MutationOperators(MethodNode method, Function<String, Optional<ClassNode>> classes) {
    this.method = method;
    this.classes = classes;
  }

  /** The number that the instruction pushes, if it is an int or a long. */
  public static Optional<Number> constantOf(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode >= ICONST_M1 && opcode <= ICONST_5) {
      return Optional.of(opcode - ICONST_0);
    } else if (opcode == LCONST_0 || opcode == LCONST_1) {
      return Optional.of((long) opcode - LCONST_0);
    } else if (instruction instanceof IntInsnNode push && opcode != NEWARRAY) {
      return Optional.of(push.operand);
    }
    return instruction instanceof LdcInsnNode load
            && (load.cst instanceof Integer || load.cst instanceof Long)
        ? Optional.of((Number) load.cst)
        : Optional.empty();
  }

  public List<Replacement> replacementsOf(AbstractInsnNode instruction) {
    offered = new ArrayList<>();
    int opcode = instruction.getOpcode();
    constantOf(instruction).ifPresent(this::constant);
    if (instruction instanceof JumpInsnNode jump && opcode != GOTO && opcode != JSR) {
      condition(jump);
    } else if (instruction instanceof VarInsnNode variable) {
      parameter(variable);
    } else if (instruction instanceof FieldInsnNode field) {
      field(field);
    } else if (instruction instanceof MethodInsnNode call) {
      libraryCall(call);
      classes.apply(call.owner).ifPresent(owner -> ownCall(call, owner));
    } else if (instruction instanceof IincInsnNode step) {
      offer("a step that is twice as long", new IincInsnNode(step.var, (short) (2 * step.incr)));
    } else if (opcode >= IADD && opcode <= DREM) {
      arithmetic(opcode);
    } else if (opcode >= INEG && opcode <= DNEG) {
      offer(EditKind.OPERATOR, "a minus sign left out");
    } else if (opcode >= IASTORE && opcode <= SASTORE) {
      boolean wide = opcode == LASTORE || opcode == DASTORE;
      offer(EditKind.SURPLUS, "an assignment left out", op(wide ? POP2 : POP), op(POP2));
    }
    return offered;
  }

  private void offer(String change, AbstractInsnNode... code) {
    offered.add(new Replacement(change, List.of(code), null));
  }

  /** A change that is as likely to undo a slip as to make one. */
  private void offer(EditKind kind, String change, AbstractInsnNode... code) {
    offered.add(new Replacement(change, List.of(code), kind));
  }

  /** The conditional jump that is taken when this one is not. */
  public static int opposite(int opcode) {
    int group = opcode >= IFNULL ? IFNULL : IFEQ;
    return group + ((opcode - group) ^ 1);
  }

  /** The symbol of an opcode from IADD to DREM. */
  public static char operatorOf(int opcode) {
    return OPERATORS.charAt((opcode - IADD) / NUMBER_TYPES);
  }

  private static InsnNode op(int opcode) {
    return new InsnNode(opcode);
  }

  private static AbstractInsnNode copy(AbstractInsnNode instruction) {
    return instruction.clone(Map.of());
  }

  /** The compiler writes true as 1, so that becomes 0. */
  private void constant(Number number) {
    long other = number.longValue() == 1 ? 0 : number.longValue() + 1;
    Object typed = number instanceof Long ? (Object) other : (Object) (int) other;
    boolean truth = number instanceof Integer && (other == 0 || other == 1);
    offer(
        typed + " in place of " + number + (truth ? " (or the other truth value)" : ""),
        new LdcInsnNode(typed));
  }

  /** A jump does not tell whether the source has its condition or the opposite one. */
  private void condition(JumpInsnNode jump) {
    int opcode = jump.getOpcode();
    boolean ofTwo = opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE;
    int group = opcode >= IFNULL ? IFNULL : ofTwo ? IF_ICMPEQ : IFEQ;
    int opposite = opposite(opcode);
    offer("the opposite condition", new JumpInsnNode(opposite, jump.label));
    if (opcode <= IF_ICMPLE && (ofTwo || !givesBoolean(jump.getPrevious()))) {
      for (int other = group; other < group + COMPARISONS; other++) {
        if (other != opcode && other != opposite) {
          offer("another comparison", new JumpInsnNode(other, jump.label));
        }
      }
    }
    for (int forced : new int[] {IFEQ, IFNE}) {
      offer(
          "a condition that always goes one way",
          op(ofTwo ? POP2 : POP),
          op(ICONST_0),
          new JumpInsnNode(forced, jump.label));
    }
  }

  private static boolean givesBoolean(AbstractInsnNode instruction) {
    return instruction.getOpcode() == INSTANCEOF
        || (instruction instanceof MethodInsnNode call && call.desc.endsWith(")Z"))
        || (instruction instanceof FieldInsnNode field && field.desc.equals("Z"));
  }

  private void arithmetic(int opcode) {
    char operator = operatorOf(opcode);
    char other = MISTAKEN_OPERATORS.charAt(OPERATORS.indexOf(operator));
    offer(
        other + " in place of " + operator,
        op(IADD + NUMBER_TYPES * OPERATORS.indexOf(other) + (opcode - IADD) % NUMBER_TYPES));
    if (opcode == LMUL || opcode == LADD) {
      narrow(opcode == LMUL ? "a product" : "a sum", op(opcode));
    }
  }

  /** Passes the long that the instruction gives through each narrower type. */
  private void narrow(String what, AbstractInsnNode source) {
    offer(what + " kept in an int", copy(source), op(L2I), op(I2L));
    offer(what + " kept in a float", copy(source), op(L2F), op(F2L));
    offer(what + " kept in a double", copy(source), op(L2D), op(D2L));
  }

  private void parameter(VarInsnNode load) {
    List<Integer> slots = new ArrayList<>();
    Type[] types = Type.getArgumentTypes(method.desc);
    int slot = (method.access & ACC_STATIC) == 0 ? 1 : 0;
    for (Type type : types) {
      slots.add(slot);
      slot += type.getSize();
    }
    int own = slots.indexOf(load.var);
    for (int other = 0; own >= 0 && other < types.length; other++) {
      if (other != own
          && types[other].equals(types[own])
          && load.getOpcode() == types[own].getOpcode(ILOAD)) {
        offer(
            "one parameter in place of another",
            new VarInsnNode(load.getOpcode(), slots.get(other)));
      }
    }
  }

  private void field(FieldInsnNode access) {
    if (access.getOpcode() == PUTFIELD && !method.name.equals("<init>")) {
      boolean wide = Type.getType(access.desc).getSize() == 2;
      offer(
          EditKind.SURPLUS,
          "an assignment to " + access.name + " left out",
          op(wide ? POP2 : POP),
          op(POP));
    } else if (access.getOpcode() == GETFIELD) {
      link(access.name, access, access.owner, Type.getType(access.desc));
      for (String other : lookalikes(access.owner, access.name)) {
        offer(
            EditKind.VALUE,
            other + " in place of " + access.name,
            new FieldInsnNode(GETFIELD, access.owner, other, access.desc));
      }
    }
  }

  /** A read that leads from one node to another of its type is left out, or made twice. */
  private void link(String name, AbstractInsnNode read, String owner, Type result) {
    if (result.equals(Type.getObjectType(owner))) {
      offer(name + " left out");
      offer(name + " twice", copy(read), copy(read));
    }
  }

  /** The class's other fields that have the same type and modifiers. */
  private List<String> lookalikes(String owner, String name) {
    List<FieldNode> fields = classes.apply(owner).map(type -> type.fields).orElse(List.of());
    return fields.stream()
        .filter(field -> field.name.equals(name))
        .flatMap(
            field ->
                fields.stream()
                    .filter(other -> other.desc.equals(field.desc) && other.access == field.access))
        .map(other -> other.name)
        .filter(other -> !other.equals(name))
        .toList();
  }

  /** A call to a class of the program or of its exercise. */
  private void ownCall(MethodInsnNode call, ClassNode owner) {
    Type[] takes = Type.getArgumentTypes(call.desc);
    Type gives = Type.getReturnType(call.desc);
    boolean isStatic = call.getOpcode() == INVOKESTATIC;
    if (takes.length == 0 && !isStatic) {
      link(call.name + "()", call, call.owner, gives);
      for (String other : lookalikes(call.owner, call.name)) {
        if (owner.methods.stream()
            .anyMatch(m -> m.name.equals(other) && m.desc.equals(call.desc))) {
          offer(
              EditKind.VALUE,
              other + "() in place of " + call.name + "()",
              new MethodInsnNode(call.getOpcode(), call.owner, other, call.desc, call.itf));
        }
      }
    } else if (takes.length == 2 && takes[0].getSize() == 1) {
      if (takes[0].equals(takes[1])) {
        offer("two arguments swapped", op(SWAP), copy(call));
      }
      if (isStatic && takes[1].equals(gives) && gives.equals(Type.getObjectType(call.owner))) {
        offer(call.name + " left out", op(SWAP), op(POP));
      }
    }
  }

  private void libraryCall(MethodInsnNode call) {
    switch (call.name + (call.owner.equals("java/lang/Math") ? " of Math" : call.desc)) {
      case "max of Math", "min of Math" -> {
        String other = call.name.equals("max") ? "min" : "max";
        offer(EditKind.METHOD, other + " in place of " + call.name, math(other, call.desc));
      }
      case "abs of Math" -> offer("abs left out");
      case "filter(Ljava/util/function/Predicate;)Ljava/util/Optional;",
          "filter(Ljava/util/function/Predicate;)Ljava/util/stream/Stream;" ->
          offer("filter left out", op(POP));
      case "intValue()I" -> offer("a number without its sign", copy(call), math("abs", "(I)I"));
      case "longValue()J" -> {
        offer("a number without its sign", copy(call), math("abs", "(J)J"));
        narrow("a number", call);
      }
      case "equals(Ljava/lang/Object;)Z", "equals(Ljava/lang/Object;Ljava/lang/Object;)Z" -> {
        offer("== in place of equals", sloppy("identical"));
        offer("a comparison of hash codes in place of equals", sloppy("sameHash"));
        offer("a comparison of toString() in place of equals", sloppy("sameText"));
        offer("true in place of equals", sloppy("always"));
      }
      default -> {}
    }
  }

  private static MethodInsnNode math(String name, String descriptor) {
    return new MethodInsnNode(INVOKESTATIC, "java/lang/Math", name, descriptor, false);
  }

  private static MethodInsnNode sloppy(String name) {
    return new MethodInsnNode(
        INVOKESTATIC,
        Type.getInternalName(SloppyEquals.class),
        name,
        "(Ljava/lang/Object;Ljava/lang/Object;)Z",
        false);
  }
}
