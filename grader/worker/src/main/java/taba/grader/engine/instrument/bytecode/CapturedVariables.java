package taba.grader.engine.instrument.bytecode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Names the variables that a lambda captures, which the Eclipse compiler leaves out of the lambda's
 * debug information. Traces and the messages of NullPointerExceptions need them.
 */
public final class CapturedVariables {
  private CapturedVariables() {}

  /** Each gets the name that it has where the lambda is made. */
  public static void name(ClassNode type) {
    Map<String, MethodNode> bodies = new HashMap<>();
    Deque<MethodNode> makers = new ArrayDeque<>();
    for (MethodNode method : type.methods) {
      if (method.name.startsWith(InternalNames.LAMBDA_BODY) && method.instructions.size() > 0) {
        bodies.put(method.name + method.desc, method);
      } else {
        makers.add(method);
      }
    }
    while (!makers.isEmpty() && !bodies.isEmpty()) {
      MethodNode maker = makers.remove();
      for (AbstractInsnNode instruction : maker.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsmArgs.length > 1
            && site.bsmArgs[1] instanceof Handle target) {
          MethodNode body = bodies.remove(target.getName() + target.getDesc());
          if (body != null) {
            name(maker, site, body);
            makers.add(body);
          }
        }
      }
    }
  }

  /** The captured values are loaded just before the site, and are the body's first variables. */
  private static void name(MethodNode maker, InvokeDynamicInsnNode site, MethodNode body) {
    Type[] captured = Type.getArgumentTypes(site.desc);
    // The size that ASM gives counts a receiver, which a site has not.
    int slot = (Type.getArgumentsAndReturnSizes(site.desc) >> 2) - 1;
    if (slot > body.maxLocals) {
      return;
    }
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    body.instructions.insert(start);
    body.instructions.add(end);
    AbstractInsnNode at = ControlFlow.preceding(site);
    for (int i = captured.length - 1; i >= 0 && at instanceof VarInsnNode load; i--) {
      slot -= captured[i].getSize();
      LocalVariableNode outer = ControlFlow.variableAt(maker, load.var, load);
      if (outer != null && !declares(body, slot)) {
        body.localVariables.add(
            new LocalVariableNode(outer.name, captured[i].getDescriptor(), null, start, end, slot));
      }
      at = ControlFlow.preceding(load);
    }
  }

  private static boolean declares(MethodNode method, int slot) {
    return method.localVariables.stream().anyMatch(variable -> variable.index == slot);
  }
}
