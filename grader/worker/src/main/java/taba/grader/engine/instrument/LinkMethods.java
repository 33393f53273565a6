package taba.grader.engine.instrument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.sandbox.JdkClasses;

/**
 * Finds the methods by which a hand-written continuation is applied, from its code and not from
 * what it implements. Its objects can hold one another, and such a method calls on to the next of
 * them.
 *
 * <pre>{@code
 * record K(long c, K next) {
 *   long apply(ConsList<Long> l) { return c * l.head() + next.apply(l.tail()); }  // applies it
 *   K then(long d) { return new K(d, this); }                                     // does not
 * }
 * }</pre>
 */
final class LinkMethods {
  private record Call(String owner, String name, String descriptor, boolean onObject) {
    boolean constructs() {
      return name.equals(InternalNames.CONSTRUCTOR);
    }
  }

  private final ClassNode type;
  private final Set<String> chainTypes;

  private LinkMethods(ClassNode type, Set<String> chainTypes) {
    this.type = type;
    this.chainTypes = chainTypes;
  }

  /** The names of all the methods that apply an object of the class. */
  static Set<String> applying(ClassNode type, ClassOutline outline, ClassHierarchy hierarchy) {
    Set<String> overriding = hierarchy.overridingMethods(outline);
    Set<String> chainTypes = hierarchy.chainTypes(type.name);
    boolean chains = !chainTypes.isEmpty() || castsAFieldToItself(type);
    return chains ? new LinkMethods(type, chainTypes).with(overriding) : overriding;
  }

  /** The next link may lie in a field of type Object. */
  private static boolean castsAFieldToItself(ClassNode type) {
    return type.methods.stream()
        .flatMap(method -> Arrays.stream(method.instructions.toArray()))
        .anyMatch(
            instruction ->
                instruction instanceof TypeInsnNode cast
                    && cast.desc.equals(type.name)
                    && cast.getPrevious() instanceof FieldInsnNode);
  }

  /** In a continuation, a getter or a method that adds a link is no application, whatever it is. */
  private Set<String> with(Set<String> overriding) {
    Set<String> links = new HashSet<>();
    Set<String> others = new HashSet<>();
    for (MethodNode method : type.methods) {
      if ((method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == 0
          && !method.name.equals(InternalNames.CONSTRUCTOR)
          && !JdkClasses.OF_OBJECT.contains(method.name)) {
        Set<Call> calls = callsFrom(method);
        if (calls.stream().anyMatch(call -> handsOn(call, method))) {
          links.add(method.name);
        } else if (overriding.contains(method.name) && !isGetterOrExtender(method, calls)) {
          others.add(method.name);
        }
      }
    }
    others.addAll(links);
    return links.isEmpty() ? overriding : others;
  }

  /** Whether the call runs another link, or gives one to a helper elsewhere that may. */
  private boolean handsOn(Call call, MethodNode from) {
    if (call.constructs()) {
      return false;
    } else if (call.owner().equals(type.name)) {
      return call.onObject() && call.name().equals(from.name);
    }
    return (call.onObject() && chainTypes.contains(call.owner()))
        || Arrays.stream(Type.getArgumentTypes(call.descriptor()))
            .anyMatch(argument -> chainTypes.contains(argument.getInternalName()));
  }

  private boolean isGetterOrExtender(MethodNode method, Set<Call> calls) {
    return calls.isEmpty()
        ? method.desc.startsWith("()")
        : calls.stream().anyMatch(call -> call.constructs() && call.owner().equals(type.name));
  }

  /** The calls that the method makes, itself or through its class's other methods and lambdas. */
  private Set<Call> callsFrom(MethodNode start) {
    Set<Call> found = new HashSet<>();
    Deque<MethodNode> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      for (Call call : callsIn(pending.remove())) {
        if (found.add(call) && call.owner().equals(type.name) && !call.constructs()) {
          type.methods.stream().filter(next -> next.name.equals(call.name())).forEach(pending::add);
        }
      }
    }
    return found;
  }

  private static List<Call> callsIn(MethodNode method) {
    List<Call> calls = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        calls.add(
            new Call(call.owner, call.name, call.desc, call.getOpcode() != Opcodes.INVOKESTATIC));
      } else if (instruction instanceof InvokeDynamicInsnNode site) {
        for (Object argument : site.bsmArgs) {
          if (argument instanceof Handle target && target.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
            boolean onObject = target.getTag() != Opcodes.H_INVOKESTATIC;
            calls.add(new Call(target.getOwner(), target.getName(), target.getDesc(), onObject));
          }
        }
      }
    }
    return calls;
  }
}
