package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;
import taba.grader.engine.sandbox.RefusedClassError;

/**
 * One lambda or method reference, which becomes a class of its own and a forwarding method in the
 * class where it is written. The forwarder can reach private methods, and gets probes and checks
 * like any other student code.
 *
 * @param host the class where it is written
 * @param creation takes the captured values and gives the functional interface
 * @param signatures the interface method's erased type, then those of its bridges
 * @param instantiated that method's type at this use
 * @param writtenIn the name of the method where it is written
 */
record ClosureSpec(
    ClassOutline host,
    int number,
    Type creation,
    List<String> markers,
    String method,
    List<Type> signatures,
    Type instantiated,
    Handle target,
    String writtenIn,
    int line) {

  String className() {
    return host.name() + InternalNames.CLOSURE_CLASS + number;
  }

  String forwarderName() {
    return InternalNames.CLOSURE_METHOD + number;
  }

  /** The closure itself comes first. */
  String forwarderDescriptor() {
    return "(L" + className() + ";" + signatures.get(0).getDescriptor().substring(1);
  }

  MethodNode forwarder() {
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode method = new MethodNode(access, forwarderName(), forwarderDescriptor(), null, null);
    // The size that ASM gives counts a receiver, which a static method has not.
    method.maxLocals = (Type.getArgumentsAndReturnSizes(method.desc) >> 2) - 1;
    GeneratorAdapter code = new GeneratorAdapter(method, access, method.name, method.desc);
    if (line > 0) {
      code.visitLineNumber(line, code.mark());
    }
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type owner = Type.getObjectType(target.getOwner());
    Type result = Type.getReturnType(target.getDesc());
    Type[] captured = creation.getArgumentTypes();
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadArg(0);
      code.visitFieldInsn(
          Opcodes.GETFIELD, className(), InternalNames.captured(i), captured[i].getDescriptor());
    }
    Type[] erased = signatures.get(0).getArgumentTypes();
    Type[] specific = instantiated.getArgumentTypes();
    for (int i = 0; i < erased.length; i++) {
      code.loadArg(i + 1);
      TypeConversions.convert(code, erased[i], specific[i]);
      TypeConversions.convert(code, specific[i], wanted.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcode(), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    TypeConversions.convert(code, result, signatures.get(0).getReturnType());
    code.returnValue();
    return method;
  }

  private int opcode() {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_INVOKESPECIAL, Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> throw new RefusedClassError("a lambda refers to a field");
    };
  }
}
