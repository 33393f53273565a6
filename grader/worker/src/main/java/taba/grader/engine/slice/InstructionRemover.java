package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Takes the instructions that are not kept out of one method. Each becomes code that drops its
 * operands and pushes a zero or null, so the stack keeps its shape and the frames stay valid.
 */
final class InstructionRemover {
  /** The types of the array instructions' elements, from IALOAD or IASTORE on. */
  private static final String ELEMENTS = "IJFDLIII";

  private static final Type OBJECT = Type.getType(Object.class);

  private final MethodGraph method;
  private final InsnList code;

  private InstructionRemover(MethodGraph method) {
    this.method = method;
    this.code = method.node.instructions;
  }

  /** Whether taking the instruction out can change what the probes record. */
  static boolean isWork(Instruction at) {
    if (at.node instanceof MethodInsnNode call) {
      return !LibraryModel.isNullCheck(call) && !call.name.equals("getClass");
    }
    int opcode = at.opcode();
    return opcode == Opcodes.INVOKEDYNAMIC
        || opcode == Opcodes.PUTFIELD
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
        || at.method.flow.isBranch(at.method.node.instructions.indexOf(at.node));
  }

  static void rewrite(MethodGraph method) {
    new InstructionRemover(method).rewrite();
  }

  private void rewrite() {
    // Positions in the code hold only until it is first changed.
    Map<Instruction, AbstractInsnNode> waysOut = new HashMap<>();
    for (Instruction at : method.instructions) {
      int index = code.indexOf(at.node);
      if (!at.kept && method.flow.isBranch(index)) {
        waysOut.put(at, code.get(method.flow.wayOut(index)));
      }
    }
    forgetUnmadeObjects();
    for (Instruction at : method.instructions) {
      AbstractInsnNode wayOut = waysOut.get(at);
      if (wayOut != null) {
        decide(at, wayOut);
      } else if (!at.kept) {
        remove(at);
      }
    }
    method.node.maxStack += 2;
  }

  /** A frame names an object under construction by the label of its NEW, which becomes null. */
  private void forgetUnmadeObjects() {
    List<AbstractInsnNode> labels = new ArrayList<>();
    for (Instruction at : method.instructions) {
      if (!at.kept && at.opcode() == Opcodes.NEW) {
        AbstractInsnNode before = at.node.getPrevious();
        for (; before != null && before.getOpcode() < 0; before = before.getPrevious()) {
          labels.add(before);
        }
      }
    }
    for (AbstractInsnNode node : code) {
      if (node instanceof FrameNode frame) {
        frame.stack = withNulls(frame.stack, labels);
        frame.local = withNulls(frame.local, labels);
      }
    }
  }

  private static @Nullable List<Object> withNulls(
      @Nullable List<Object> types, List<AbstractInsnNode> labels) {
    return types == null
        ? null
        : types.stream()
            .map(
                type ->
                    type instanceof LabelNode label && labels.contains(label) ? Opcodes.NULL : type)
            .toList();
  }

  /** Makes a branch always go one way. Its other ways stay in the code, as their frames do. */
  private void decide(Instruction branch, AbstractInsnNode way) {
    AbstractInsnNode node = branch.node;
    for (int i = 0; i < branch.operands.size(); i++) {
      drop(node, 1);
    }
    if (node instanceof JumpInsnNode jump) {
      code.insertBefore(node, new InsnNode(Opcodes.ICONST_0));
      jump.setOpcode(jump.label == way ? Opcodes.IFEQ : Opcodes.IFNE);
    } else if (node instanceof TableSwitchInsnNode || node instanceof LookupSwitchInsnNode) {
      code.set(node, new JumpInsnNode(Opcodes.GOTO, (LabelNode) way));
    }
  }

  private void remove(Instruction at) {
    int opcode = at.opcode();
    if (at.node instanceof MethodInsnNode call) {
      replaceCall(at, call.desc);
    } else if (at.node instanceof InvokeDynamicInsnNode site) {
      replaceCall(at, site.desc);
    } else if (at.node instanceof FieldInsnNode field) {
      boolean reads = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC;
      Type type = Type.getType(field.desc);
      replace(at, reads ? List.of() : List.of(type), reads ? type : Type.VOID_TYPE);
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      replace(at, List.of(), element(opcode - Opcodes.IALOAD));
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      replace(at, List.of(element(opcode - Opcodes.IASTORE)), Type.VOID_TYPE);
    } else if (opcode == Opcodes.IDIV || opcode == Opcodes.IREM || opcode == Opcodes.ARRAYLENGTH) {
      replace(at, List.of(), Type.INT_TYPE);
    } else if (opcode == Opcodes.LDIV || opcode == Opcodes.LREM) {
      replace(at, List.of(Type.LONG_TYPE, Type.LONG_TYPE), Type.LONG_TYPE);
    } else if (opcode == Opcodes.MONITORENTER || opcode == Opcodes.MONITOREXIT) {
      replace(at, List.of(), Type.VOID_TYPE);
    } else if (opcode == Opcodes.CHECKCAST
        || opcode == Opcodes.MULTIANEWARRAY
        || (opcode >= Opcodes.NEW && opcode <= Opcodes.ANEWARRAY)) {
      replace(at, List.of(), OBJECT);
    }
    // All other instructions can neither fail nor be seen by the probes.
  }

  private static Type element(int offset) {
    char sort = ELEMENTS.charAt(offset);
    return sort == 'L' ? OBJECT : Type.getType(String.valueOf(sort));
  }

  private void replaceCall(Instruction at, String descriptor) {
    replace(at, List.of(Type.getArgumentTypes(descriptor)), Type.getReturnType(descriptor));
  }

  /** The types are those of the last operands. Any before them are one word each. */
  private void replace(Instruction at, List<Type> last, Type result) {
    for (int i = 1; i <= at.operands.size(); i++) {
      drop(at.node, i <= last.size() ? last.get(last.size() - i).getSize() : 1);
    }
    code.insertBefore(at.node, zero(result));
    // A NOP keeps two frames, or the two ends of a try block, from falling together.
    code.set(at.node, new InsnNode(Opcodes.NOP));
  }

  /** Drops a value, or never pushes it, so that a tail call before a print is one again. */
  private void drop(AbstractInsnNode before, int size) {
    AbstractInsnNode pusher = before.getPrevious();
    while (pusher != null && pusher.getOpcode() == Opcodes.NOP) {
      pusher = pusher.getPrevious();
    }
    int opcode = pusher == null ? -1 : pusher.getOpcode();
    if (pusher != null && opcode >= Opcodes.ACONST_NULL && opcode <= Opcodes.ALOAD) {
      code.set(pusher, new InsnNode(Opcodes.NOP));
    } else {
      code.insertBefore(before, new InsnNode(size == 2 ? Opcodes.POP2 : Opcodes.POP));
    }
  }

  /**
   * A box gets a value, because the JVM unboxes a lambda's arguments whether it uses them or not.
   */
  private static InsnList zero(Type type) {
    MethodNode scratch = new MethodNode();
    GeneratorAdapter out = new GeneratorAdapter(scratch, Opcodes.ACC_STATIC, "zero", "()V");
    Type primitive = unboxed(type);
    switch (primitive.getSort()) {
      case Type.VOID -> {}
      case Type.OBJECT, Type.ARRAY -> out.visitInsn(Opcodes.ACONST_NULL);
      case Type.LONG -> out.push(0L);
      case Type.FLOAT -> out.push(0f);
      case Type.DOUBLE -> out.push(0d);
      default -> out.push(0);
    }
    if (!primitive.equals(type)) {
      out.valueOf(primitive);
    }
    return scratch.instructions;
  }

  private static Type unboxed(Type type) {
    return switch (type.getDescriptor()) {
      case "Ljava/lang/Integer;" -> Type.INT_TYPE;
      case "Ljava/lang/Long;" -> Type.LONG_TYPE;
      case "Ljava/lang/Boolean;" -> Type.BOOLEAN_TYPE;
      default -> type;
    };
  }
}
