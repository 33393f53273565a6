package taba.grader.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Writes the class of a lambda: its captured values, and a method that calls its forwarder. */
final class ClosureClass {
  /** The static method that stands in for the invokedynamic instruction. */
  static final String FACTORY = "make$$";

  private ClosureClass() {}

  static byte[] of(ClosureSpec spec, Policy policy) {
    ClassWriter writer = new ClassWriter(0);
    List<String> interfaces = new ArrayList<>(spec.markers());
    interfaces.add(spec.creation().getReturnType().getInternalName());
    List<String> refusals =
        interfaces.stream().map(policy::refusalOfSubtype).filter(Objects::nonNull).toList();
    interfaces.addAll(List.of(Names.TAGGED, Names.LAMBDA));
    writer.visit(
        Opcodes.V1_8,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        spec.className(),
        null,
        Names.OBJECT,
        interfaces.stream().distinct().toArray(String[]::new));
    writeConstructor(writer, refusals);
    writeFactory(writer, spec);
    for (Type signature : spec.signatures()) {
      writeMethod(writer, spec, signature);
    }
    Tagging.addTag(writer, spec.className());
    List<Tagging.Field> fields = new ArrayList<>();
    for (Type captured : spec.creation().getArgumentTypes()) {
      fields.add(new Tagging.Field(ClosureSpec.field(fields.size()), captured));
    }
    Tagging.addFields(writer, spec.className(), fields, null);
    writer.visitEnd();
    return writer.toByteArray();
  }

  private static void writeConstructor(ClassWriter writer, List<String> refusals) {
    MethodVisitor code = writer.visitMethod(0, Names.CONSTRUCTOR, "()V", null, null);
    refusals.forEach(what -> Emit.forbidden(code, what));
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, Names.OBJECT, Names.CONSTRUCTOR, "()V", false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(1, 1);
  }

  private static void writeFactory(ClassWriter writer, ClosureSpec spec) {
    String descriptor = spec.creation().getDescriptor();
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, FACTORY, descriptor, null, null);
    code.visitTypeInsn(Opcodes.NEW, spec.className());
    code.visitInsn(Opcodes.DUP);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, spec.className(), Names.CONSTRUCTOR, "()V", false);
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
    Emit.probe(code, "made", Emit.TAKES_OBJECT);
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(4, slot);
  }

  private static void writeMethod(ClassWriter writer, ClosureSpec spec, Type signature) {
    String descriptor = signature.getDescriptor();
    String name = Names.defused(spec.method(), descriptor);
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null);
    Type main = spec.signatures().get(0);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    int slot = 1;
    Type[] arguments = signature.getArgumentTypes();
    for (int i = 0; i < arguments.length; i++) {
      code.visitVarInsn(arguments[i].getOpcode(Opcodes.ILOAD), slot);
      Conversions.convert(code, arguments[i], main.getArgumentTypes()[i]);
      slot += arguments[i].getSize();
    }
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        spec.host().name(),
        spec.forwarderName(),
        spec.forwarderDescriptor(),
        spec.host().isInterface());
    Conversions.convert(code, main.getReturnType(), signature.getReturnType());
    code.visitInsn(signature.getReturnType().getOpcode(Opcodes.IRETURN));
    code.visitMaxs(2 * slot + 2, slot);
  }
}
