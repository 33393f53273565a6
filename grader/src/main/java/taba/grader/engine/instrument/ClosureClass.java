package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.FieldNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;

/**
 * Writes the class of a lambda: its captured values, and a method that calls its forwarder.
 *
 * <p>Making these classes with Byte Buddy's builder would add 7% to grading a batch and 9% to a
 * cold check (see package-info).
 */
final class ClosureClass {
  /** The static method that stands in for the invokedynamic instruction. */
  static final String FACTORY = "make$$";

  private static final Method CONSTRUCTOR = new Method(InternalNames.CONSTRUCTOR, "()V");

  private ClosureClass() {}

  static byte[] of(ClosureSpec spec, SandboxPolicy policy) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    Set<String> interfaces = new LinkedHashSet<>(spec.markers());
    interfaces.add(spec.creation().getReturnType().getInternalName());
    List<String> refusals =
        interfaces.stream().map(policy::refusalOfSubtype).filter(Objects::nonNull).toList();

    writer.visit(
        Opcodes.V1_8,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        spec.className(),
        null,
        InternalNames.LAMBDA,
        interfaces.toArray(String[]::new));
    writeConstructor(writer, refusals);
    List<FieldNode> fields = new ArrayList<>();
    for (Type captured : spec.creation().getArgumentTypes()) {
      String name = ClosureSpec.field(fields.size());
      fields.add(new FieldNode(0, name, captured.getDescriptor(), null, null));
    }
    writeFactory(writer, spec, fields);
    for (Type signature : spec.signatures()) {
      writeMethod(writer, spec, signature);
    }
    TaggedInterfaceWriter.writeFields(writer, spec.className(), fields, null);
    return writer.toByteArray();
  }

  private static void writeConstructor(ClassWriter writer, List<String> refusals) {
    GeneratorAdapter code = new GeneratorAdapter(0, CONSTRUCTOR, null, null, writer);
    refusals.forEach(what -> BytecodeEmitter.forbidden(code, what));
    code.loadThis();
    code.invokeConstructor(Type.getObjectType(InternalNames.LAMBDA), CONSTRUCTOR);
    code.returnValue();
    code.endMethod();
  }

  private static void writeFactory(ClassWriter writer, ClosureSpec spec, List<FieldNode> fields) {
    String descriptor = spec.creation().getDescriptor();
    GeneratorAdapter code = BytecodeEmitter.method(writer, Opcodes.ACC_STATIC, FACTORY, descriptor);
    Type closure = Type.getObjectType(spec.className());
    code.newInstance(closure);
    code.dup();
    code.invokeConstructor(closure, CONSTRUCTOR);
    for (int i = 0; i < fields.size(); i++) {
      FieldNode field = fields.get(i);
      field.accept(writer);
      code.dup();
      code.loadArg(i);
      code.putField(closure, field.name, Type.getType(field.desc));
    }
    code.returnValue();
    code.endMethod();
  }

  private static void writeMethod(ClassWriter writer, ClosureSpec spec, Type signature) {
    String descriptor = signature.getDescriptor();
    String name = InternalNames.withoutFinalizer(spec.method(), descriptor);
    GeneratorAdapter code = BytecodeEmitter.method(writer, Opcodes.ACC_PUBLIC, name, descriptor);
    Type main = spec.signatures().get(0);
    code.loadThis();
    Type[] arguments = signature.getArgumentTypes();
    for (int i = 0; i < arguments.length; i++) {
      code.loadArg(i);
      TypeConversions.convert(code, arguments[i], main.getArgumentTypes()[i]);
    }
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        spec.host().name(),
        spec.forwarderName(),
        spec.forwarderDescriptor(),
        spec.host().isInterface());
    TypeConversions.convert(code, main.getReturnType(), signature.getReturnType());
    code.returnValue();
    code.endMethod();
  }
}
