package taba.grader.engine.instrument;

import java.lang.invoke.LambdaMetafactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.sandbox.JdkClasses;

/**
 * Replaces lambdas, method references and pattern switches with plain classes and methods. Every
 * closure is then an object that the probes see made and applied, and every target is a call that
 * the policy sees.
 */
final class LambdaDesugarer {
  /** The JDK's ways to make a closure of other closures. Their results are wrapped in ours. */
  private static final Set<String> COMBINATORS =
      Set.of("andThen", "compose", "and", "or", "negate", "not");

  /** By the name of the forwarder. */
  final Map<String, ClosureSpec> closures = new HashMap<>();

  final List<PatternSwitch> switches = new ArrayList<>();
  private final ClassOutline host;
  private final ClassHierarchy hierarchy;
  private final List<MethodNode> methods;
  private String writtenIn = "";
  private int line;

  /** Changes the methods in place, and adds the forwarders to them. */
  LambdaDesugarer(ClassOutline host, ClassHierarchy hierarchy, List<MethodNode> methods) {
    this.host = host;
    this.hierarchy = hierarchy;
    this.methods = methods;
  }

  void desugar() {
    // The list grows, and a forwarder to a combinator adds a closure of its own.
    for (int i = 0; i < methods.size(); i++) {
      MethodNode method = methods.get(i);
      ClosureSpec forwarded = closures.get(method.name);
      writtenIn = forwarded == null ? method.name : forwarded.writtenIn();
      line = 0;
      for (AbstractInsnNode node : method.instructions.toArray()) {
        if (node instanceof LineNumberNode number) {
          line = number.line;
        } else if (node instanceof MethodInsnNode call && isCombinator(call)) {
          method.instructions.insert(call, wrap(Type.getReturnType(call.desc)));
        } else if (node instanceof InvokeDynamicInsnNode call) {
          if (call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
            method.instructions.set(call, lambda(call));
          } else if (call.bsm.getOwner().equals("java/lang/runtime/SwitchBootstraps")) {
            method.instructions.set(call, patternSwitch(call));
          }
        }
      }
    }
  }

  private MethodInsnNode patternSwitch(InvokeDynamicInsnNode call) {
    boolean overEnum = call.bsm.getName().equals("enumSwitch");
    var cases = new PatternSwitch(switches.size(), call.desc, List.of(call.bsmArgs), overEnum);
    switches.add(cases);
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, host.name(), cases.methodName(), call.desc, host.isInterface());
  }

  /** Reads the arguments that {@link LambdaMetafactory#altMetafactory} describes. */
  private MethodInsnNode lambda(InvokeDynamicInsnNode call) {
    Object[] arguments = call.bsmArgs;
    List<String> markers = new ArrayList<>();
    Set<Type> signatures = new LinkedHashSet<>(List.of((Type) arguments[0]));
    int flags = arguments.length > 3 ? (Integer) arguments[3] : 0;
    int at = 4;
    if ((flags & LambdaMetafactory.FLAG_MARKERS) != 0) {
      for (int left = (Integer) arguments[at++]; left > 0; left--) {
        markers.add(((Type) arguments[at++]).getInternalName());
      }
    }
    if ((flags & LambdaMetafactory.FLAG_BRIDGES) != 0) {
      for (int left = (Integer) arguments[at++]; left > 0; left--) {
        signatures.add((Type) arguments[at++]);
      }
    }
    if ((flags & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
      markers.add("java/io/Serializable");
    }
    return add(
        new ClosureSpec(
            host,
            closures.size(),
            Type.getMethodType(call.desc),
            markers,
            call.name,
            List.copyOf(signatures),
            (Type) arguments[2],
            (Handle) arguments[1],
            writtenIn,
            line));
  }

  private boolean isCombinator(MethodInsnNode call) {
    return COMBINATORS.contains(call.name)
        && call.desc.contains(")Ljava/util/function/")
        && !hierarchy.declares(call.owner, call.name, call.desc);
  }

  /** Makes a closure of ours that applies the one on top of the stack. */
  private MethodInsnNode wrap(Type function) {
    String type = function.getInternalName();
    Method only = JdkClasses.abstractMethods(type).get(0);
    Type signature = Type.getType(only);
    Handle target =
        new Handle(
            Opcodes.H_INVOKEINTERFACE, type, only.getName(), signature.getDescriptor(), true);
    return add(
        new ClosureSpec(
            host,
            closures.size(),
            Type.getMethodType(function, function),
            List.of(),
            only.getName(),
            List.of(signature),
            signature,
            target,
            writtenIn,
            line));
  }

  /** Gives the call that makes the closure. */
  private MethodInsnNode add(ClosureSpec spec) {
    closures.put(spec.forwarderName(), spec);
    methods.add(spec.forwarder());
    String creation = spec.creation().getDescriptor();
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, spec.className(), InternalNames.CLOSURE_FACTORY, creation, false);
  }
}
