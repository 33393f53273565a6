package taba.grader.engine.instrument;

import java.lang.invoke.LambdaMetafactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import taba.grader.engine.sandbox.JdkClasses;

/**
 * Replaces lambdas, method references and pattern switches with plain classes and methods. Every
 * closure is then an object that the probes see made and applied, and every target is a call that
 * the policy sees.
 */
final class LambdaDesugarer extends ClassVisitor {
  /** The JDK's ways to make a closure of other closures. Their results are wrapped in ours. */
  private static final Set<String> COMBINATORS =
      Set.of("andThen", "compose", "and", "or", "negate", "not");

  private static final int ADDED = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  final List<ClosureSpec> closures = new ArrayList<>();
  final List<PatternSwitch> switches = new ArrayList<>();
  private final ClassOutline host;
  private final ClassHierarchy hierarchy;

  LambdaDesugarer(ClassOutline host, ClassHierarchy hierarchy, ClassVisitor next) {
    super(InternalNames.ASM, next);
    this.host = host;
    this.hierarchy = hierarchy;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    return new Body(name, super.visitMethod(access, name, descriptor, signature, thrown));
  }

  @Override
  public void visitEnd() {
    // A forwarder to a combinator adds a closure of its own, so the list may grow.
    for (int i = 0; i < closures.size(); i++) {
      ClosureSpec spec = closures.get(i);
      MethodVisitor code =
          new Body(
              spec.writtenIn(),
              super.visitMethod(
                  ADDED, spec.forwarderName(), spec.forwarderDescriptor(), null, null));
      Label start = new Label();
      code.visitCode();
      code.visitLabel(start);
      if (spec.line() > 0) {
        code.visitLineNumber(spec.line(), start);
      }
      spec.writeForwarder(code);
      code.visitEnd();
    }
    super.visitEnd();
  }

  private final class Body extends MethodVisitor {
    private final String method;
    private int line;

    Body(String method, MethodVisitor next) {
      super(InternalNames.ASM, next);
      this.method = method;
    }

    @Override
    public void visitLineNumber(int number, Label start) {
      line = number;
      super.visitLineNumber(number, start);
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String type, Handle link, Object... arguments) {
      if (link.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
        lambda(name, Type.getMethodType(type), List.of(arguments));
      } else if (link.getOwner().equals("java/lang/runtime/SwitchBootstraps")) {
        boolean overEnum = link.getName().equals("enumSwitch");
        var cases = new PatternSwitch(switches.size(), type, List.of(arguments), overEnum);
        switches.add(cases);
        super.visitMethodInsn(
            Opcodes.INVOKESTATIC, host.name(), cases.methodName(), type, host.isInterface());
      } else {
        super.visitInvokeDynamicInsn(name, type, link, arguments);
      }
    }

    private void lambda(String name, Type creation, List<Object> arguments) {
      List<String> markers = new ArrayList<>();
      List<Type> signatures = new ArrayList<>(List.of((Type) arguments.get(0)));
      int flags = arguments.size() > 3 ? (Integer) arguments.get(3) : 0;
      int at = 4;
      if ((flags & LambdaMetafactory.FLAG_MARKERS) != 0) {
        for (int left = (Integer) arguments.get(at++); left > 0; left--) {
          markers.add(((Type) arguments.get(at++)).getInternalName());
        }
      }
      if ((flags & LambdaMetafactory.FLAG_BRIDGES) != 0) {
        for (int left = (Integer) arguments.get(at++); left > 0; left--) {
          signatures.add((Type) arguments.get(at++));
        }
      }
      if ((flags & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
        markers.add("java/io/Serializable");
      }
      List<Type> distinct = signatures.stream().distinct().toList();
      make(creation, markers, name, distinct, (Type) arguments.get(2), (Handle) arguments.get(1));
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean face) {
      super.visitMethodInsn(opcode, owner, name, type, face);
      if (COMBINATORS.contains(name)
          && type.contains(")Ljava/util/function/")
          && !hierarchy.declares(owner, name, type)) {
        Type function = Type.getReturnType(type);
        String made = function.getInternalName();
        Method only = JdkClasses.abstractMethods(made).get(0);
        Type signature = Type.getType(only);
        Handle target =
            new Handle(
                Opcodes.H_INVOKEINTERFACE, made, only.getName(), signature.getDescriptor(), true);
        Type creation = Type.getMethodType(function, function);
        make(creation, List.of(), only.getName(), List.of(signature), signature, target);
      }
    }

    private void make(
        Type creation,
        List<String> markers,
        String name,
        List<Type> signatures,
        Type instantiated,
        Handle target) {
      ClosureSpec spec =
          new ClosureSpec(
              host,
              closures.size(),
              creation,
              markers,
              name,
              signatures,
              instantiated,
              target,
              method,
              line);
      closures.add(spec);
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          spec.className(),
          ClosureClass.FACTORY,
          creation.getDescriptor(),
          false);
    }
  }
}
