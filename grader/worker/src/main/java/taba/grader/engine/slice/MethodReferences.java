package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns method references into lambdas, so that {@code log::add} has a body that can be sliced. */
final class MethodReferences {
  private MethodReferences() {}

  /** Adds the lambda's body to the class, points the call site at it, and gives it. */
  static MethodNode toLambda(ClassNode host, InvokeDynamicInsnNode site) {
    Handle target = (Handle) site.bsmArgs[1];
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (!constructs && target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    Type[] captured = Type.getArgumentTypes(site.desc);
    for (int i = 0; i < Math.min(captured.length, parameters.size()); i++) {
      parameters.set(i, captured[i]);
    }
    Type given = constructs ? owner : Type.getReturnType(target.getDesc());
    boolean discards =
        site.bsmArgs[0] instanceof Type method && method.getDescriptor().endsWith(")V");
    String descriptor =
        Type.getMethodDescriptor(
            discards ? Type.VOID_TYPE : given, parameters.toArray(Type[]::new));
    String name = "lambda$r" + host.methods.size();
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

    MethodNode body = new MethodNode(access, name, descriptor, null, null);
    GeneratorAdapter code = new GeneratorAdapter(body, access, name, descriptor);
    code.visitLineNumber(line(site), code.mark());
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    }
    code.loadArgs();
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (discards && given.getSize() > 0) {
      code.visitInsn(given.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
    code.returnValue();
    body.maxLocals = 2 * parameters.size();
    body.maxStack = body.maxLocals + 2;

    host.methods.add(body);
    boolean inInterface = (host.access & Opcodes.ACC_INTERFACE) != 0;
    site.bsmArgs[1] = new Handle(Opcodes.H_INVOKESTATIC, host.name, name, descriptor, inInterface);
    return body;
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  private static int line(AbstractInsnNode instruction) {
    AbstractInsnNode at = instruction;
    while (at != null && !(at instanceof LineNumberNode)) {
      at = at.getPrevious();
    }
    return at instanceof LineNumberNode number ? number.line : 0;
  }
}
