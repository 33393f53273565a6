package taba.grader.engine.instrument;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Adds to a class the methods of the probes' Tagged interface. */
final class TaggedInterfaceWriter {
  private static final String TAG = InternalNames.RESERVED + "tag";
  private static final String FIELDS = InternalNames.RESERVED + "fields";
  private static final String FIELDS_TYPE = "()[Ljava/lang/Object;";
  private static final int ACCESS = Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC;

  record Field(String name, Type type) {}

  private TaggedInterfaceWriter() {}

  static void addTag(ClassVisitor out, String owner) {
    out.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC, TAG, "I", null, null);
    MethodVisitor get = out.visitMethod(ACCESS, TAG, "()I", null, null);
    get.visitVarInsn(Opcodes.ALOAD, 0);
    get.visitFieldInsn(Opcodes.GETFIELD, owner, TAG, "I");
    get.visitInsn(Opcodes.IRETURN);
    get.visitMaxs(1, 1);
    MethodVisitor set = out.visitMethod(ACCESS, TAG, "(I)V", null, null);
    set.visitVarInsn(Opcodes.ALOAD, 0);
    set.visitVarInsn(Opcodes.ILOAD, 1);
    set.visitFieldInsn(Opcodes.PUTFIELD, owner, TAG, "I");
    set.visitInsn(Opcodes.RETURN);
    set.visitMaxs(2, 2);
  }

  /** The superclass is given if it has this method too. */
  static void addFields(
      ClassVisitor out, String owner, List<Field> fields, @Nullable String superclass) {
    MethodVisitor code = out.visitMethod(ACCESS, FIELDS, FIELDS_TYPE, null, null);
    BytecodeEmitter.number(code, fields.size());
    code.visitTypeInsn(Opcodes.ANEWARRAY, InternalNames.OBJECT);
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      code.visitInsn(Opcodes.DUP);
      BytecodeEmitter.number(code, i);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitFieldInsn(Opcodes.GETFIELD, owner, field.name(), field.type().getDescriptor());
      TypeConversions.box(code, field.type());
      code.visitInsn(Opcodes.AASTORE);
    }
    if (superclass != null) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, superclass, FIELDS, FIELDS_TYPE, false);
      String array = "[Ljava/lang/Object;";
      BytecodeEmitter.probe(code, "join", "(" + array + array + ")" + array);
    }
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(5, 1);
  }
}
