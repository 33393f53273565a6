package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the class of a lambda: its captured values, and a method that calls its forwarder. */
final class ClosureClass {
  /** The static method that stands in for the invokedynamic instruction. */
  static final String FACTORY = "make$$";

  private ClosureClass() {}

  static byte[] of(ClosureSpec spec, SandboxPolicy policy) {
    ClassWriter writer = new ClassWriter(0);
    List<String> interfaces = new ArrayList<>(spec.markers());
    interfaces.add(spec.creation().getReturnType().getInternalName());
    List<String> refusals =
        interfaces.stream().map(policy::refusalOfSubtype).filter(Objects::nonNull).toList();
    interfaces.addAll(List.of(InternalNames.TAGGED, InternalNames.LAMBDA));
    writer.visit(
        Opcodes.V1_8,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        spec.className(),
        null,
        InternalNames.OBJECT,
        interfaces.stream().distinct().toArray(String[]::new));
    writeConstructor(writer, refusals);
    writeFactory(writer, spec);
    for (Type signature : spec.signatures()) {
      writeMethod(writer, spec, signature);
    }
    TaggedInterfaceWriter.addTag(writer, spec.className());
    List<TaggedInterfaceWriter.Field> fields = new ArrayList<>();
    for (Type captured : spec.creation().getArgumentTypes()) {
      fields.add(new TaggedInterfaceWriter.Field(ClosureSpec.field(fields.size()), captured));
    }
    TaggedInterfaceWriter.addFields(writer, spec.className(), fields, null);
    writer.visitEnd();
    return writer.toByteArray();
  }

  private static void writeConstructor(ClassWriter writer, List<String> refusals) {
    MethodVisitor code = writer.visitMethod(0, InternalNames.CONSTRUCTOR, "()V", null, null);
    refusals.forEach(what -> BytecodeEmitter.forbidden(code, what));
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL, InternalNames.OBJECT, InternalNames.CONSTRUCTOR, "()V", false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(1, 1);
  }

  private static void writeFactory(ClassWriter writer, ClosureSpec spec) {
    String descriptor = spec.creation().getDescriptor();
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, FACTORY, descriptor, null, null);
    code.visitTypeInsn(Opcodes.NEW, spec.className());
    code.visitInsn(Opcodes.DUP);
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL, spec.className(), InternalNames.CONSTRUCTOR, "()V", false);
    int slot = 0;
    Type[] captured = spec.creation().getArgumentTypes();
    for (int i = 0; i < captured.length; i++) {
      String type = captured[i].getDescriptor();
      writer.visitField(0, ClosureSpec.field(i), type, null, null);
      code.visitInsn(Opcodes.DUP);
      code.visitVarInsn(captured[i].getOpcode(Opcodes.ILOAD), slot);
      code.visitFieldInsn(Opcodes.PUTFIELD, spec.className(), ClosureSpec.field(i), type);
      slot += captured[i].getSize();
    }
    code.visitInsn(Opcodes.DUP);
    BytecodeEmitter.probe(code, "made", BytecodeEmitter.TAKES_OBJECT);
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(4, slot);
  }

  private static void writeMethod(ClassWriter writer, ClosureSpec spec, Type signature) {
    String descriptor = signature.getDescriptor();
    String name = InternalNames.defused(spec.method(), descriptor);
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null);
    Type main = spec.signatures().get(0);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    int slot = 1;
    Type[] arguments = signature.getArgumentTypes();
    for (int i = 0; i < arguments.length; i++) {
      code.visitVarInsn(arguments[i].getOpcode(Opcodes.ILOAD), slot);
      TypeConversions.convert(code, arguments[i], main.getArgumentTypes()[i]);
      slot += arguments[i].getSize();
    }
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        spec.host().name(),
        spec.forwarderName(),
        spec.forwarderDescriptor(),
        spec.host().isInterface());
    TypeConversions.convert(code, main.getReturnType(), signature.getReturnType());
    code.visitInsn(signature.getReturnType().getOpcode(Opcodes.IRETURN));
    code.visitMaxs(2 * slot + 2, slot);
  }
}
