package taba.grader.engine.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import taba.grader.engine.repair.DecodedMethod.Variable;

/**
 * Has a lambda capture every variable in its scope. The compiler captures only those that the body
 * reads, and the slip may be that it does not read one.
 */
final class LambdaWidener {
  private LambdaWidener() {}

  /** The body must belong to this site alone. The maker has to be decoded again afterwards. */
  static void widen(DecodedMethod maker, Expression site, MethodNode body) {
    var call = (InvokeDynamicInsnNode) site.instruction;
    List<Variable> added = new ArrayList<>(maker.variablesAt(site));
    for (Expression captured : site.operands) {
      if (captured.instruction instanceof VarInsnNode load) {
        added.removeIf(variable -> variable.slot() == load.var);
      }
    }
    int count = Type.getArgumentCount(call.desc);
    // The size that ASM gives counts a receiver, which a site has not.
    int firstSlot = (Type.getArgumentsAndReturnSizes(call.desc) >> 2) - 1;
    List<Type> types = new ArrayList<>();
    List<Object> verified = new ArrayList<>();
    int size = 0;
    for (Variable variable : added) {
      types.add(variable.type());
      verified.add(site.before.locals.get(variable.slot()));
      size += variable.type().getSize();
      maker.method.instructions.insertBefore(
          call, new VarInsnNode(variable.type().getOpcode(Opcodes.ILOAD), variable.slot()));
    }
    makeRoom(body, firstSlot, size, count, verified);
    if (!maker.method.localVariables.isEmpty()) {
      declare(body, firstSlot, added);
    }
    call.desc = withParameters(call.desc, count, types);
    int receivers = (body.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    body.desc = withParameters(body.desc, count - receivers, types);
    Handle old = (Handle) call.bsmArgs[1];
    call.bsmArgs = call.bsmArgs.clone();
    call.bsmArgs[1] =
        new Handle(old.getTag(), old.getOwner(), old.getName(), body.desc, old.isInterface());
  }

  private static void makeRoom(
      MethodNode body, int firstSlot, int size, int index, List<Object> verified) {
    for (AbstractInsnNode node : body.instructions) {
      if (node instanceof VarInsnNode access && access.var >= firstSlot) {
        access.var += size;
      } else if (node instanceof IincInsnNode step && step.var >= firstSlot) {
        step.var += size;
      } else if (node instanceof FrameNode frame && frame.local.size() >= index) {
        frame.local = new ArrayList<>(frame.local);
        frame.local.addAll(index, verified);
      }
    }
    body.localVariables.forEach(each -> each.index += each.index >= firstSlot ? size : 0);
    body.maxLocals += size;
  }

  private static void declare(MethodNode body, int firstSlot, List<Variable> added) {
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    body.instructions.insert(start);
    body.instructions.add(end);
    int slot = firstSlot;
    for (Variable variable : added) {
      String type = variable.type().getDescriptor();
      body.localVariables.add(new LocalVariableNode(variable.name(), type, null, start, end, slot));
      slot += variable.type().getSize();
    }
  }

  private static String withParameters(String descriptor, int index, List<Type> added) {
    List<Type> types = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(descriptor)));
    types.addAll(index, added);
    return Type.getMethodDescriptor(Type.getReturnType(descriptor), types.toArray(new Type[0]));
  }
}
