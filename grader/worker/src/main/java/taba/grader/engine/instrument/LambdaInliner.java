package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;

/**
 * Moves a lambda's body into its forwarder, if nothing else calls it. That spares each application
 * a call and two probes, which is much in code that is only ever interpreted.
 */
final class LambdaInliner {
  /** A call, and the method that makes it. */
  private record Call(MethodNode caller, MethodInsnNode instruction) {}

  private LambdaInliner() {}

  /** Changes the host's methods in place, and removes the bodies that have moved. */
  static void inline(String host, List<MethodNode> methods) {
    Map<String, List<Call>> calls = new HashMap<>();
    for (MethodNode method : methods) {
      for (AbstractInsnNode node : method.instructions) {
        if (node instanceof MethodInsnNode call
            && call.name.startsWith(InternalNames.LAMBDA_BODY)) {
          calls.computeIfAbsent(call.name, name -> new ArrayList<>()).add(new Call(method, call));
        }
      }
    }
    for (MethodNode body : List.copyOf(methods)) {
      List<Call> callers = calls.getOrDefault(body.name, List.of());
      if (callers.size() == 1 && canInline(host, body, callers.get(0))) {
        inline(body, callers.get(0));
        methods.remove(body);
      }
    }
  }

  private static boolean canInline(String host, MethodNode body, Call call) {
    int isStatic = call.instruction.getOpcode() == Opcodes.INVOKESTATIC ? Opcodes.ACC_STATIC : 0;
    Type given = Type.getReturnType(body.desc);
    Type wanted = Type.getReturnType(call.caller.desc);
    return call.caller.name.startsWith(InternalNames.CLOSURE_METHOD)
        && call.instruction.owner.equals(host)
        && call.instruction.desc.equals(body.desc)
        && body.access == (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC | isStatic)
        && (given.equals(wanted)
            || (TypeConversions.isReference(given) && wanted.equals(InternalNames.OBJECT_TYPE)));
  }

  /** The operands of the call go where the body expects its parameters, and its code follows. */
  private static void inline(MethodNode body, Call call) {
    MethodNode forwarder = call.caller;
    InsnList code = forwarder.instructions;
    while (call.instruction.getNext() != null) {
      code.remove(call.instruction.getNext());
    }
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.desc)));
    if ((body.access & Opcodes.ACC_STATIC) == 0) {
      parameters.add(0, InternalNames.OBJECT_TYPE);
    }
    int slot = 0;
    for (Type parameter : parameters) {
      code.insert(call.instruction, new VarInsnNode(parameter.getOpcode(Opcodes.ISTORE), slot));
      slot += parameter.getSize();
    }
    code.remove(call.instruction);
    code.add(body.instructions);
    forwarder.tryCatchBlocks = body.tryCatchBlocks;
    forwarder.localVariables = body.localVariables;
    forwarder.maxLocals = Math.max(forwarder.maxLocals, body.maxLocals);
  }
}
